/** A condition is a column that is known before the day starts: a holiday, a promotion, the weather. */

import type { SalesItem, SalesReading, Task } from "signal-newsvendor";

/** As many as `planDays` takes. */
const MOST_DRIVERS = 40;

export interface Condition {
  name: string;
  kind: "flag" | "number" | "category";
  /** A category has a driver for each of its values, named "Weather: Rain"; the others have one. */
  drivers: string[];
  /** Whether it has been the same for all products. */
  shared: boolean;
}

export const categoryValue = ({ name }: Condition, driver: string) => driver.slice(name.length + 2);

/** Whether a driver has been the same for all products, and whether it has been only 0 or 1. */
function* natureOf(items: SalesItem[], driver: string): Task<{ shared: boolean; flag: boolean }> {
  const byDate = new Map<string | number, number>();
  const nature = { shared: true, flag: true };
  for (const { dates, drivers } of items) {
    drivers?.[driver]?.forEach((value, day) => {
      const date = dates?.[day] ?? day;
      if (value === null) return;
      if (!byDate.has(date)) byDate.set(date, value);
      nature.shared &&= byDate.get(date) === value;
      nature.flag &&= value === 0 || value === 1;
    });
    yield 1;
  }
  return nature;
}

/** The conditions that fit in a plan, and the names of those that do not. */
export interface Conditions {
  used: Condition[];
  unused: string[];
}

export function* conditionsOf({ items, options }: SalesReading): Task<Conditions> {
  const names = Object.keys(items[0]?.drivers ?? {});
  const columns = options.drivers ?? [];
  const found: Conditions = { used: [], unused: [] };
  let room = MOST_DRIVERS;
  for (const name of columns) {
    const single = names.includes(name);
    const drivers = single
      ? [name]
      : names.filter((driver) => driver.startsWith(`${name}: `) && !columns.includes(driver));
    if (drivers.length > room) found.unused.push(name);
    if (drivers.length > room || drivers.length === 0) continue;
    room -= drivers.length;
    const condition: Condition = { name, kind: "category", drivers, shared: true };
    for (const driver of drivers) {
      const { shared, flag } = yield* natureOf(items, driver);
      condition.shared &&= shared;
      if (single) condition.kind = flag ? "flag" : "number";
    }
    found.used.push(condition);
  }
  return found;
}

/** What an entry for a day makes of one of a condition's drivers. A box that is not ticked says no. */
export function driverValue(
  condition: Condition,
  driver: string,
  entry: number | string | undefined,
): number | null {
  if (condition.kind === "flag") return entry ? 1 : 0;
  if (condition.kind === "number") return typeof entry === "number" ? entry : null;
  const known = condition.drivers.some((other) => categoryValue(condition, other) === entry);
  return known ? Number(categoryValue(condition, driver) === entry) : null;
}
