import type { InputError } from "../errors.js";
import { eachIndex, portion } from "../steps.js";
import { isoDate } from "../table/cells/calendar.js";
import type { LeftOutLog } from "../table/left-out.js";
import type { Task } from "../task.js";
import type { FitOptions } from "../types/history.js";
import type { Notice } from "../types/plan.js";
import type { LeftOutReason, Table } from "../types/table.js";
import { counted, listed, quoted } from "../wording.js";
import { badCell } from "./columns.js";
import { reached, type Slots } from "./slots.js";

/** The range of sales in which the core's arithmetic is safe. */
const [leastSales, mostSales] = [1e-9, 1e12];

function impossibleSales(table: Table, slots: Slots, slot: number, options: FitOptions): InputError {
  const sold = slots.sold[slot] as number;
  const row = table.rowNumbers[slots.ofRow.lastIndexOf(slot)];
  const when = options.date === undefined ? "are" : `on ${isoDate(slots.firstDay + slot)} come to`;
  const fault = `Row ${row}, column ${quoted(options.demand ?? "")}: sales ${when} ${Number(sold.toPrecision(12))}`;
  const why = sold < 0 ? "which is below zero" : "which is over a trillion";
  return badCell("demand", `${fault}, ${why}`);
}

/** Says which days between the first period and the last are not what they seem in the file. */
function dayNotes(slots: Slots, periods: Int32Array, options: FitOptions, rowsUsed: number): Notice[] {
  const missing: number[] = [];
  const zeroed: number[] = [];
  let daysWithRows = 0;
  for (let slot = periods[0] ?? 0, next = 0; next < periods.length; slot++) {
    if (slot === periods[next]) {
      next++;
      if (slots.hasSales(slot)) daysWithRows++;
      else zeroed.push(slot);
    } else if ((slots.state[slot] as number) < reached.filter) missing.push(slot);
  }
  const days = (list: number[]) => {
    const dates = list.slice(0, 3).map((slot) => isoDate(slots.firstDay + slot));
    return `${counted(list.length, "day")} (${listed(dates, 3, list.length)})`;
  };
  const notes: Notice[] = [];
  if (missing.length) {
    const message = `There is no ${options.where ? "matching " : ""}row for ${days(missing)}. Such days are left out, not taken as zero.`;
    notes.push({ code: "missing-dates", message });
  }
  if (zeroed.length) {
    const message = `The file has only other rows for ${days(zeroed)}. Such days count as no sales.`;
    notes.push({ code: "absent-as-zero", message });
  }
  if (rowsUsed > daysWithRows) {
    const message = `${counted(rowsUsed, "row")} were added up into ${counted(daysWithRows, "day")}.`;
    notes.push({ code: "rows-added", message });
  }
  return notes;
}

/** The slots that become periods, in order. The rows of the others go into the log. */
export function* choosePeriods(
  table: Table,
  slots: Slots,
  options: FitOptions,
  log: LeftOutLog,
  notes: Notice[],
): Task<Int32Array> {
  const count = slots.state.length;
  const countsAsZero = options.absent === "zero" && options.date !== undefined;

  const reasonAgainst = (slot: number): LeftOutReason | undefined => {
    // A sale and its refund may leave a trace of rounding.
    if (Math.abs(slots.sold[slot] as number) < leastSales) slots.sold[slot] = 0;
    const sold = slots.sold[slot] as number;
    if (!(sold >= 0 && sold <= mostSales)) {
      if (options.badCells === "skip") return "unreadable";
      throw impossibleSales(table, slots, slot, options);
    }
    if (sold === 0 && options.zeros === "skip") return "zero";
    const hasSales = slots.hasSales(slot);
    return slots.signals.some((signal) => Number.isNaN(signal.valueAt(slot, hasSales)))
      ? "no-signal"
      : undefined;
  };

  const chosen = new Int32Array(count);
  const reasons: (LeftOutReason | undefined)[] = Array(count);
  let total = 0;
  const choose = (slot: number) => {
    if (!slots.hasSales(slot) && !(countsAsZero && slots.state[slot] === reached.file)) return;
    reasons[slot] = reasonAgainst(slot);
    if (!reasons[slot]) chosen[total++] = slot;
  };
  yield* portion(0, 0.6, eachIndex(count, choose));
  const periods = chosen.subarray(Math.max(0, total - (options.recent ?? total)), total);

  let rowsUsed = 0;
  const account = (row: number) => {
    const slot = slots.ofRow[row] as number;
    if (slot < 0) return;
    const reason = reasons[slot] ?? (slot < (periods[0] ?? 0) ? "older" : undefined);
    if (reason) log.add(reason, table.rowNumbers[row] ?? 0);
    else rowsUsed++;
  };
  yield* portion(0.6, 1, eachIndex(slots.ofRow.length, account));
  if (options.date !== undefined) notes.push(...dayNotes(slots, periods, options, rowsUsed));
  return periods;
}
