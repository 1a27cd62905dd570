/** The coming days of a file with dates, and each product as it is planned for them. */

import type { Calculator, DailyItem, SalesItem } from "signal-newsvendor";
import { type Condition, driverValue } from "../conditions.js";
import { type Period, periodOf } from "../dates.js";
import type { SalesFile } from "../file/use-sales-file.js";
import type { Expectation } from "../settings/settings.js";

export interface Week {
  items: SalesItem[];
  /** The days on which the shop was open, and the next seven. */
  past: string[];
  dates: string[];
  period: Period;
  conditions: Condition[];
  unusedConditions: string[];
}

export function weekOf(
  calculator: Calculator,
  { reading: { items }, conditions: { used, unused } }: SalesFile,
): Week {
  const open = new Set<string>();
  for (const item of items) for (const date of item.dates ?? []) open.add(date);
  const past = [...open].sort();
  const dates = calculator.nextOpenDays(past);
  return { items, past, dates, period: periodOf(dates), conditions: used, unusedConditions: unused };
}

export const isEntryFor =
  (date: string, condition: string, product: string | undefined) => (entry: Expectation) =>
    entry.date === date && entry.condition === condition && entry.product === product;

/** The entries that bear on a product. */
export const expectedFor = (item: SalesItem, expected: Expectation[]) =>
  expected.filter(({ product }) => product === undefined || product === item.name);

/** A product with the week's days to plan. One that has left the file has sold nothing since. */
export function itemToPlan(item: SalesItem, week: Week, expected: Expectation[]): DailyItem {
  const { units, soldOut } = item;
  const dates = item.dates ?? [];
  const since = item.stopped ? week.past.filter((date) => date > (dates.at(-1) ?? "")) : [];
  const drivers = week.conditions.flatMap((condition) =>
    condition.drivers.map((driver) => {
      const product = condition.shared ? undefined : item.name;
      const entryOn = (date: string) => expected.find(isEntryFor(date, condition.name, product))?.value;
      const coming = week.dates.map((date) => driverValue(condition, driver, entryOn(date)));
      return [
        driver,
        [...(item.drivers?.[driver] ?? units.map(() => null)), ...since.map(() => null), ...coming],
      ];
    }),
  );
  return {
    dates: [...dates, ...since, ...week.dates],
    units: [...units, ...since.map(() => 0), ...week.dates.map(() => null)],
    ...(soldOut && { soldOut: [...soldOut, ...[...since, ...week.dates].map(() => false)] }),
    drivers: Object.fromEntries(drivers),
  };
}
