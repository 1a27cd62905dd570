import { eachIndex, portion } from "../steps.js";
import { isMissing } from "../table/cells/text.js";
import type { LeftOutLog } from "../table/left-out.js";
import type { Task } from "../task.js";
import type { FitOptions } from "../types/history.js";
import type { LeftOutReason, Table } from "../types/table.js";
import { quoted } from "../wording.js";
import { badCell, type ColumnReader, cellAt, placeOf } from "./columns.js";
import type { RowFilter } from "./label-column.js";
import type { SlotSignal } from "./slot-signal.js";

export interface Readers {
  filter: RowFilter;
  date?: ColumnReader;
  demand?: ColumnReader;
  soldOut?: ColumnReader;
}

/** How far a slot got: the file has a row for it, one passed the filter, one was added to its sales. */
export const reached = { nothing: 0, file: 1, filter: 2, sales: 3 };

/** The rows added up. There is a slot for each day from the first to the last, or else for each row. */
export interface Slots {
  firstDay: number;
  state: Uint8Array;
  sold: Float64Array;
  soldOut: Uint8Array;
  /** The slot that each row was added to; −1 for one left out. */
  ofRow: Int32Array;
  signals: SlotSignal[];
  hasSales(slot: number): boolean;
}

function* dayRange(date: ColumnReader, rows: number): Task<[number, number]> {
  let first = Number.POSITIVE_INFINITY;
  let last = Number.NEGATIVE_INFINITY;
  yield* eachIndex(rows, (row) => {
    const day = date.read(row);
    if (day < first) first = day;
    if (day > last) last = day;
  });
  return first <= last ? [first, last - first + 1] : [0, 0];
}

/** Adds each kept row to its slot, and logs the others. */
export function* fillSlots(
  table: Table,
  readers: Readers,
  makeSignals: (slots: number) => SlotSignal[],
  options: FitOptions,
  log: LeftOutLog,
): Task<Slots> {
  const { filter, date, demand, soldOut } = readers;
  const rows = table.rowNumbers.length;
  const [firstDay, count] = date ? yield* portion(0, 0.1, dayRange(date, rows)) : [0, rows];
  const slots: Slots = {
    firstDay,
    state: new Uint8Array(count),
    sold: new Float64Array(count),
    soldOut: new Uint8Array(count),
    ofRow: new Int32Array(rows).fill(-1),
    signals: makeSignals(count),
    hasSales: (slot) => slots.state[slot] === reached.sales,
  };
  const reach = (slot: number, state: number) => {
    if ((slots.state[slot] ?? state) < state) slots.state[slot] = state;
  };

  /** For a cell that gave no number: `blank` if it is missing, else an error. */
  const unusable = (reader: ColumnReader, row: number, blank?: LeftOutReason): LeftOutReason | undefined => {
    const cell = cellAt(reader.column, row);
    if (isMissing(cell)) return blank;
    if (options.badCells === "skip") return "unreadable";
    const fault = `${placeOf(table, reader.column, row)}: ${quoted(cell)} is not ${reader.expected}`;
    throw badCell(reader.path, fault);
  };

  const add = (row: number, slot: number): LeftOutReason | undefined => {
    const sold = demand ? demand.read(row) : 1;
    if (demand && Number.isNaN(sold)) return unusable(demand, row, "no-demand");
    if (date && Number.isNaN(slot)) return unusable(date, row, "no-date");
    const cutShort = soldOut ? soldOut.read(row) : 0;
    if (soldOut && Number.isNaN(cutShort)) return unusable(soldOut, row);
    for (const { reader } of slots.signals) {
      const reason = Number.isNaN(reader.read(row)) && unusable(reader, row);
      if (reason) return reason;
    }
    for (const signal of slots.signals) signal.addKept(slot, row);
    slots.sold[slot] = (slots.sold[slot] ?? 0) + sold;
    slots.soldOut[slot] ||= cutShort;
    slots.ofRow[row] = slot;
    reach(slot, reached.sales);
    return undefined;
  };

  let kept = 0;
  const visit = (row: number) => {
    const slot = date ? date.read(row) - firstDay : row;
    const keeps = filter.keeps(row);
    if (!Number.isNaN(slot)) {
      reach(slot, keeps ? reached.filter : reached.file);
      if (!keeps && options.absent === "zero") for (const signal of slots.signals) signal.addOther(slot, row);
    }
    if (keeps) kept++;
    const reason = keeps ? add(row, slot) : "filtered";
    if (reason) log.add(reason, table.rowNumbers[row] ?? 0);
  };
  yield* portion(0.1, 1, eachIndex(rows, visit));
  if (kept === 0) throw filter.refusal();
  return slots;
}
