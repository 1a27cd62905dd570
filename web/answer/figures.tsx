/** The answer's exact figures, each with a few words or with the figure that it is compared with. */

import { Stat } from "../parts/controls.js";
import { type Displayed, isOwn, type Reference } from "../state/displayed.js";
import { compareStrings, answerStrings as words } from "../strings/answer.js";
import { exact, fixed, level, money, order, percent, quantity, shorten } from "../text/format.js";
import { canTopUp, measureOf, moneyOf, serviceOf, topsUp } from "./service.js";

export interface Figure {
  name: string;
  label: string;
  symbol?: string;
  value: number | null;
  format(value: number): string;
  /** For a difference, where `format` will not do. */
  formatGap?(gap: number, value: number): string;
  note: string;
}

function multiplierNote({ plan }: Displayed): string {
  if (plan.multiplier === null) return words.multiplierAtTop;
  if (plan.multiplier === 0) return words.multiplierFree;
  // With one order per signal λ is the mixing plan's, and the very next point may be free or far dearer.
  const note = plan.method === "knapsack" ? words.multiplierInSteps : words.multiplierNote;
  return note(money(plan.multiplier / 100));
}

function orderFigures(displayed: Displayed): Figure[] {
  const { scenario, plan, outcome, rounded } = displayed;
  const own = isOwn(displayed);
  const chosen = own || scenario.commitment !== undefined;
  const format =
    plan.orderStep === null ? (value: number) => quantity(value, outcome.commitment || value) : exact;
  // The plan that it is compared with may not be in packs.
  const formatGap = (gap: number, value: number) =>
    Number.isInteger(gap) ? format(gap) : quantity(gap, outcome.commitment || value || gap);
  const roundedUp = order(rounded.commitment) !== order(outcome.commitment);
  const bestNote = roundedUp ? words.roundedUp(exact(rounded.commitment)) : words.commitmentNote;
  const commitment: Figure = {
    name: "commitment",
    label: canTopUp(displayed) ? words.commitment : words.order,
    symbol: chosen ? "" : "q̂",
    value: outcome.commitment,
    format,
    formatGap,
    note: chosen ? words.commitmentFixed : bestNote,
  };
  if (!canTopUp(displayed)) return [commitment];
  const raised = outcome.signals.filter((signal) => topsUp(signal, outcome));
  const highest = raised.reduce(
    (left, right) => (right.order > (left?.order ?? 0) ? right : left),
    raised[0],
  );
  const where =
    scenario.continuousSignal || highest?.mix ? words.atMost : words.on(shorten(highest?.name ?? "", 18));
  const topUp: Figure = {
    name: "top-up",
    label: words.topUp,
    symbol: own ? "" : "Q̄",
    value: highest ? (highest.mix?.at(-1)?.order ?? highest.order) : null,
    format,
    formatGap,
    note: highest ? where : words.noTopUp,
  };
  return [commitment, topUp];
}

function serviceFigure({ scenario, outcome }: Displayed): Figure {
  const measure = measureOf(scenario);
  const { inStock, aggregateFill } = outcome.service;
  // A target of 99.999% must not show as 100%.
  const gap = 1 - (scenario.target?.level ?? 1);
  const decimals = gap > 0 && gap < 1e-3 ? Math.ceil(-Math.log10(100 * gap) - 1e-6) : 1;
  return {
    name: "service",
    label: words.service[measure],
    value: serviceOf(outcome, measure),
    format: (share) => percent(share, decimals),
    formatGap: (share) => fixed(100 * share, decimals),
    note:
      measure === "in-stock" ? words.inStockNote(percent(aggregateFill)) : words.fillNote(percent(inStock)),
  };
}

/** What decides the orders: the target, or with one signal and no target the critical ratio. */
function reasonFigures(displayed: Displayed): Figure[] {
  const { scenario, plan } = displayed;
  const { target, signals } = scenario;
  if (target && isOwn(displayed)) {
    const note = displayed.outcome.meetsTarget ? words.met : words.missed;
    return [{ name: "target", label: words.target, value: target.level, format: level, note }];
  }
  if (target) {
    const note = multiplierNote(displayed);
    return [
      {
        name: "multiplier",
        label: words.multiplier,
        symbol: "λ",
        value: plan.multiplier,
        format: quantity,
        note,
      },
    ];
  }
  if (signals?.length !== 1) return [];
  const formatGap = (share: number) => fixed(100 * share, 1);
  return [
    {
      name: "ratio",
      label: words.ratio,
      value: plan.criticalRatio.ratio,
      format: percent,
      formatGap,
      note: words.ratioNote,
    },
  ];
}

export function figuresOf(displayed: Displayed): Figure[] {
  const profit: Figure = {
    name: "profit",
    label: words.profit,
    value: displayed.outcome.profit,
    format: moneyOf(displayed),
    note: words.profitNote,
  };
  return [...orderFigures(displayed), profit, serviceFigure(displayed), ...reasonFigures(displayed)];
}

export const textOf = ({ value, format }: Figure) => (value === null ? exact(null) : format(value));

/** “−3.20 vs best 202.12”; `undefined` where the other plan has no such figure. */
export function comparedWith(reference: Reference, displayed: Displayed, figure: Figure): string | undefined {
  // Service is compared by today's measure, even where the other plan was made for another.
  const service = { ...figure, value: serviceOf(reference.outcome, measureOf(displayed.scenario)) };
  const other =
    figure.name === "service" ? service : figuresOf(reference).find(({ name }) => name === figure.name);
  if (!other || figure.name === "target") return undefined;
  if (figure.value === null || other.value === null)
    return compareStrings.plain(reference.kind, textOf(other));
  const gap = figure.value - other.value;
  const size = figure.formatGap?.(Math.abs(gap), figure.value) ?? figure.format(Math.abs(gap));
  const differs = textOf(other) !== textOf(figure) && /[1-9]/.test(size);
  return compareStrings.beside(reference.kind, textOf(other), differs ? `${gap < 0 ? "−" : "+"}${size}` : "");
}

export function Figures({
  displayed,
  reference,
}: {
  displayed: Displayed;
  reference: Reference | undefined;
}) {
  return (
    <dl class={reference ? "stats compared" : "stats"}>
      {figuresOf(displayed).map((figure) => (
        <Stat
          key={figure.name}
          {...figure}
          value={textOf(figure)}
          note={(reference && comparedWith(reference, displayed, figure)) ?? figure.note}
        />
      ))}
    </dl>
  );
}
