/** A finished game in words, and as a file. */

import type { Debrief, Scenario } from "signal-newsvendor";
import { debriefStrings as words } from "../../../strings/play.js";
import { toCsv } from "../../../text/csv.js";
import { level, percent } from "../../../text/format.js";
import { type Stage, shownTotals, totalsOf } from "./stage.js";

/** Of the shortfall that the promise allows. Service this near the promise, or the plan on these days, is no news. */
const NEAR = 0.1;

export const signed = (text: string) => (/^−|^[0.]+$/.test(text) ? text : `+${text}`);

export function skillAndLuck(stage: Stage, { player, longRun }: Debrief): string {
  const total = totalsOf(stage);
  const [yours, plan] = [shownTotals(stage, player), shownTotals(stage, longRun)];
  const lead = (key: keyof typeof yours) => signed(total(yours[key] - plan[key]));
  if (yours.profit === plan.profit) return words.level;
  return words.against(
    total(Math.abs(yours.profit - plan.profit)),
    yours.profit > plan.profit,
    lead("expected"),
    lead("luck"),
  );
}

/** Profit alone would flatter a player who skimps on service. */
export function remarkOnService({ target }: Scenario, { player, longRun }: Debrief): string | undefined {
  if (!target) return undefined;
  const margin = NEAR * (1 - target.level) + 1e-9;
  const service = percent(player.expectedService);
  const marks = [target.level, longRun.expectedService];
  if (player.expectedService < Math.min(...marks) - margin)
    return words.underserved(service, level(target.level), player.met);
  if (!player.met) return words.unlucky(service);
  return player.expectedService > Math.max(...marks) + margin
    ? words.overserved(service, level(target.level))
    : undefined;
}

export function resultCsv(seed: number, debrief: Debrief): string {
  const { days, signals, commitment } = debrief.player;
  const plans = (["longRun", "adaptive"] as const).filter((id) => debrief[id]);
  const rows = days.map((day, at) => [
    seed,
    at + 1,
    signals[day.signal]?.name,
    commitment,
    day.order,
    words.chooser(day.chosen),
    ...[day.demand, day.sales, day.leftover, day.lostSales, day.profit, day.expectedProfit, day.service],
    ...plans
      .map((id) => debrief[id]?.days[at])
      .flatMap((same) => [same?.order, same?.profit, same?.expectedProfit]),
  ]);
  return toCsv([[...words.csv, ...plans.flatMap((id) => words.csvPlan(words.players[id]))], ...rows]);
}
