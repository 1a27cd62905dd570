/** A condition is a column that is known before the day starts: a holiday, a promotion, the weather. */

import type { SalesItem, SalesReading } from "signal-newsvendor";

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

function isShared(items: SalesItem[], driver: string): boolean {
  const byDate = new Map<string | number, number>();
  return items.every(({ dates, drivers }) =>
    (drivers?.[driver] ?? []).every((value, day) => {
      const date = dates?.[day] ?? day;
      if (value !== null && !byDate.has(date)) byDate.set(date, value);
      return value === null || byDate.get(date) === value;
    }),
  );
}

/** The conditions that fit in a plan, and the names of those that do not. */
export function conditionsOf({ items, options }: SalesReading): { used: Condition[]; unused: string[] } {
  const names = [...new Set(items.flatMap(({ drivers }) => Object.keys(drivers ?? {})))];
  const columns = options.drivers ?? [];
  const found: ReturnType<typeof conditionsOf> = { used: [], unused: [] };
  let room = MOST_DRIVERS;
  for (const name of columns) {
    const single = names.includes(name);
    const drivers = single
      ? [name]
      : names.filter((driver) => driver.startsWith(`${name}: `) && !columns.includes(driver));
    if (drivers.length > room) found.unused.push(name);
    if (drivers.length > room || drivers.length === 0) continue;
    room -= drivers.length;
    const isFlag = () =>
      items.every((item) => (item.drivers?.[name] ?? []).every((value) => !value || value === 1));
    const kind = !single ? "category" : isFlag() ? "flag" : "number";
    found.used.push({ name, kind, drivers, shared: drivers.every((driver) => isShared(items, driver)) });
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
