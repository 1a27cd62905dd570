/** A product with no dates has no next day to plan, so its demand is fitted as it stands. */

import type { Calculator, Cell, Column, Fit, SalesItem, Table, Task } from "signal-newsvendor";
import { type Condition, categoryValue } from "../conditions.js";

/** A number with more values than this is fitted in bands. */
const MOST_LEVELS = 12;

function columnOf(name: string, cells: Cell[]): Column {
  const values = [...new Set<Cell>(["", ...cells])];
  const places = new Map(values.map((value, place) => [value, place]));
  return { name, values, cells: Uint32Array.from(cells, (cell) => places.get(cell) ?? 0) };
}

function signalOn({ drivers = {} }: SalesItem, condition: Condition, period: number): Cell {
  if (condition.kind !== "category") return drivers[condition.name]?.[period] ?? "";
  const driver = condition.drivers.find((name) => drivers[name]?.[period] === 1);
  return driver === undefined ? "" : categoryValue(condition, driver);
}

export function fitItem(
  calculator: Calculator,
  item: SalesItem,
  condition: Condition | undefined,
): Task<Fit> {
  const { units, soldOut } = item;
  // No heading in a file starts with a space, so these cannot be the signal's name.
  const names = { demand: " units", soldOut: " sold out" };
  const signal =
    condition &&
    columnOf(
      condition.name,
      units.map((_, period) => signalOn(item, condition, period)),
    );
  const table: Table = {
    columns: [
      columnOf(names.demand, units),
      columnOf(
        names.soldOut,
        units.map((_, period) => (soldOut?.[period] ? "yes" : "no")),
      ),
      ...(signal ? [signal] : []),
    ],
    rowNumbers: Uint32Array.from(units, (_, period) => period + 1),
    headerRow: 0,
    source: { format: "text", encoding: "utf-8", separator: "," },
    leftOut: [],
    notes: [],
  };
  if (!signal) return calculator.fitTask(table, names);
  const banded = condition.kind === "number" && signal.values.length > MOST_LEVELS + 1;
  const source = banded
    ? { column: signal.name, bins: 3 }
    : { column: signal.name, prefix: condition.kind !== "category" };
  return calculator.fitTask(table, { ...names, signals: [source] });
}
