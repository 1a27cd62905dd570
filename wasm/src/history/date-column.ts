import { InputError } from "../errors.js";
import { eachIndex } from "../steps.js";
import { isoDate } from "../table/cells/calendar.js";
import { type DateReading, parseDate, withoutTime } from "../table/cells/date.js";
import type { Task } from "../task.js";
import type { DateOrder } from "../types/history.js";
import type { Cell, Column, Table } from "../types/table.js";
import { quoted } from "../wording.js";
import { type ColumnReader, placeOf } from "./columns.js";

/** One way of writing a day, and the first of the column's values that has it. */
interface Spelling extends DateReading {
  code: number;
}

const orderNames = { dmy: "day", mdy: "month", ymd: "year" };
const orderLabels = { dmy: "Day first", mdy: "Month first", ymd: "Year first" };
const mostRemembered = 1 << 17;

function spanOf(spellings: Spelling[], order: DateOrder): number {
  let first = Number.POSITIVE_INFINITY;
  let last = Number.NEGATIVE_INFINITY;
  for (const spelling of spellings) {
    first = Math.min(first, spelling[order]);
    last = Math.max(last, spelling[order]);
  }
  return last - first;
}

/** The order that the column proves, from its spellings that depend on one. */
function decideOrder(table: Table, column: Column, spellings: Spelling[]): DateOrder {
  const cell = ({ code }: Spelling) => quoted(column.values[code] ?? "");
  const place = (spelling: Spelling) =>
    `${placeOf(table, column, Math.max(0, column.cells.indexOf(spelling.code)))}: ${cell(spelling)}`;
  const ask = (spelling: Spelling, one: DateOrder, other: DateOrder) => {
    const either = `${isoDate(spelling[one])} or ${isoDate(spelling[other])}`;
    const cure = `Say whether the ${orderNames[one]} or the ${orderNames[other]} comes first.`;
    const cures = [one, other].map((dateOrder) => ({
      label: orderLabels[dateOrder],
      options: { dateOrder },
    }));
    return new InputError("ambiguous", "dateOrder", `${place(spelling)} could be ${either}. ${cure}`, cures);
  };

  const dayFirst = spellings.find(({ dmy, mdy }) => Number.isNaN(mdy) && !Number.isNaN(dmy));
  const monthFirst = spellings.find(({ dmy, mdy }) => Number.isNaN(dmy) && !Number.isNaN(mdy));
  if (dayFirst && monthFirst) {
    const message = `${place(monthFirst)} has the month first, but ${cell(dayFirst)} has the day first. Write all dates one way.`;
    throw new InputError("invalid", "date", message);
  }
  const order = monthFirst ? "mdy" : "dmy";
  // Two-digit years: read day first, 24-05-13 and 24-05-14 lie a year apart.
  if (spellings[0] && 2 * spanOf(spellings, "ymd") < spanOf(spellings, order))
    throw ask(spellings[0], order, "ymd");
  const doubtful = spellings.find(({ dmy, mdy }) => Math.abs(dmy - mdy) > 0);
  if (doubtful && !dayFirst && !monthFirst) throw ask(doubtful, "dmy", "mdy");
  return order;
}

/** Reads a column of dates as day numbers, in the order of parts that the whole column shows. */
export function* dateReader(table: Table, column: Column, given: DateOrder | undefined): Task<ColumnReader> {
  // Time stamps are nearly all different, but their dates are few.
  const byDate = new Map<Cell, DateReading | undefined>();
  const spellings: Spelling[] = [];
  const readings: (DateReading | undefined)[] = [];
  yield* eachIndex(column.values.length, (code) => {
    const date = withoutTime(column.values[code] ?? "");
    if (byDate.has(date)) return void readings.push(byDate.get(date));
    const reading = parseDate(date);
    readings.push(reading);
    if (byDate.size < mostRemembered) byDate.set(date, reading);
    if (reading && !(reading.dmy === reading.mdy && reading.dmy === reading.ymd))
      spellings.push({ ...reading, code });
  });
  const order = given ?? decideOrder(table, column, spellings);
  return {
    column,
    path: "date",
    expected: spellings.length ? `a date with the ${orderNames[order]} first` : "a date such as 2024-05-31",
    read: (row) => readings[column.cells[row] ?? 0]?.[order] ?? Number.NaN,
  };
}
