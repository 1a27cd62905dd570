import type { Measure, Outcome, Scenario } from "signal-newsvendor";
import type { Solved } from "../state/app.js";
import type { Displayed } from "../state/displayed.js";
import { money } from "../text/format.js";

const serviceKeys = {
  "in-stock": "inStock",
  "aggregate-fill": "aggregateFill",
  "average-fill": "averageFill",
} as const;

/** The measure that the scenario is judged by: in-stock where it has no target. */
export const measureOf = (scenario: Scenario): Measure => scenario.target?.measure ?? "in-stock";

export const serviceOf = (outcome: Outcome, measure: Measure) => outcome.service[serviceKeys[measure]];

export const topsUp = (choice: { order: number }, { commitment }: { commitment: number }) =>
  choice.order > commitment * (1 + 1e-9);

/** The signals that are still topped up once orders are rounded, with those orders. */
export const raisedInWords = ({ outcome, rounded }: Displayed) =>
  outcome.signals
    .map((signal, index) => ({ ...signal, order: rounded.orders[index] as number }))
    .filter((signal) => topsUp(signal, rounded));

export const meanDemandOf = ({ signals }: Outcome) =>
  signals.reduce((sum, { probability, sales, lostSales }) => sum + probability * (sales + lostSales), 0);

/** Writes this problem's profits. One that is nothing beside what demand is worth shows as 0.00. */
export function moneyOf({ scenario, plan }: Solved): (value: number | null | undefined) => string {
  const least = (scenario.economics.price * meanDemandOf(plan)) / 100;
  return (value) => money(value, Math.max(least, Math.abs(value ?? 0)));
}

export const canTopUp = ({ scenario }: { scenario: Scenario }) => scenario.economics.topUpCost !== undefined;
