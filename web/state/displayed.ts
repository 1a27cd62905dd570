/** The plan on screen: the best one, or one that the user is trying by hand. */

import type { Calculator, Outcome, Plan, Proposal } from "signal-newsvendor";
import type { Solved, Trial } from "./problem.js";

export interface Displayed extends Solved {
  /** `plan` itself, unless the user is trying their own. */
  outcome: Outcome & { meetsTarget?: boolean };
  /** The same in round figures, as it is put in words. */
  rounded: Proposal;
}

/** A plan to set beside the one on screen. */
export interface Reference extends Displayed {
  /** `before` is pinned by a lesson, which gives its own account of the differences. */
  kind: "best" | "pinned" | "before";
}

export const isOwn = ({ outcome, plan }: Displayed) => outcome !== plan;

/** The nearest multiple of a step, or with `Math.ceil` the next, with no floating-point dust. */
export function snap(value: number, step: number, round = Math.round): number {
  return Number((step * round(Number((value / step).toPrecision(12)))).toPrecision(12));
}

/** Whole units from 30 up, and three digits below that. */
const lastDigit = (value: number) => (value >= 30 ? 1 : 10 ** (Math.floor(Math.log10(value || 1)) - 2));

/** A round step for moving a quantity of this size by hand: one to ten hundredths of it, and 1 where that will do. */
export function handStep(size: number): number {
  const decade = (part: number) => 10 ** Math.floor(Math.log10((size || 1) / part));
  return size >= 30 ? Math.max(1, decade(100)) : decade(30);
}

function roundedBy(round: typeof Math.round, { scenario, plan }: Solved): Proposal {
  const { minCommitment = 0, maxOrder = Number.POSITIVE_INFINITY } = scenario;
  const within = (value: number, least: number) =>
    Math.min(maxOrder, Math.max(least, plan.orderStep ? value : snap(value, lastDigit(value), round)));
  const commitment = scenario.commitment ?? within(plan.commitment, minCommitment);
  const orders = plan.signals.map(({ order, mix }) =>
    order > plan.commitment ? within(mix?.at(-1)?.order ?? order, commitment) : commitment,
  );
  return { commitment, orders };
}

/** To the nearest where that keeps the promise. Otherwise up, which always does: more stock never serves less. */
function roundedPlan(calculator: Calculator, solved: Solved): Proposal {
  const { scenario, plan } = solved;
  const nearest = roundedBy(Math.round, solved);
  if (!scenario.target || plan.orderStep) return nearest;
  const keepsPromise = !scenario.continuousSignal && calculator.outcome(scenario, nearest).meetsTarget;
  return keepsPromise ? nearest : roundedBy(Math.ceil, solved);
}

export function displayBest(calculator: Calculator, solved: Solved): Displayed {
  return { ...solved, outcome: solved.plan, rounded: roundedPlan(calculator, solved) };
}

export function displayTrial(
  calculator: Calculator,
  solved: Solved,
  { commitment, levels }: Trial,
): Displayed {
  const rounded = { commitment, orders: levels.map((level) => Math.max(commitment, level)) };
  return { ...solved, outcome: calculator.outcome(solved.scenario, rounded), rounded };
}

/** Where a hand starts from: the plan in words, with the level Q̄ of each signal that is not topped up. */
export function trialFrom(plan: Plan, { commitment, orders }: Proposal): Trial {
  const levels = orders.map((order, index) => {
    const level = plan.signals[index]?.orderUpTo ?? 0;
    return order > commitment ? order : Math.min(commitment, snap(level, plan.orderStep ?? lastDigit(level)));
  });
  return { commitment, levels };
}
