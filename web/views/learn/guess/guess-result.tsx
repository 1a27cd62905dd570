import type { Evaluation, Outcome } from "signal-newsvendor";
import { measureOf, moneyOf, serviceOf } from "../../../answer/service.js";
import { DataTable } from "../../../parts/data-table.js";
import type { Solved } from "../../../state/app.js";
import { guessStrings as words } from "../../../strings/learn.js";
import { tradeOffStrings } from "../../../strings/trade-offs.js";
import { percent } from "../../../text/format.js";
import { unitsOf } from "../../plan/shared.js";
import { whereOf } from "../../trade-offs/shared.js";
import { askedRows } from "./guess-problem.js";

export interface Guess extends Solved {
  evaluation: Evaluation;
}

/** The student's plan and the best, figure by figure. */
export function GuessTable(guess: Guess) {
  const { scenario, evaluation } = guess;
  const measure = measureOf(scenario);
  const format = unitsOf(evaluation.best);
  const ordersOf = ({ signals }: Outcome) =>
    scenario.economics.topUpCost === undefined ? [] : askedRows(guess, signals);
  const rowOf = (name: string, plan: Outcome) => [
    name,
    plan.profit,
    serviceOf(plan, measure),
    plan.commitment,
    ...ordersOf(plan).map(({ order }) => order),
  ];
  return (
    <DataTable
      label={words.comparison}
      fileName="guess"
      columns={[
        { label: words.columns.plan },
        { label: tradeOffStrings.profit, format: moneyOf(guess) },
        { label: tradeOffStrings.measures[measure], format: percent },
        { label: tradeOffStrings.commitment, format },
        ...ordersOf(evaluation).map((signal) => ({
          label: words.columns.order(whereOf(scenario, signal)),
          format,
        })),
      ]}
      rows={[rowOf(words.columns.yours, evaluation), rowOf(words.columns.best, evaluation.best)]}
    />
  );
}
