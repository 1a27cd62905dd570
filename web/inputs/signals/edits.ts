/** Changes to the list of signals that keep its shares, or its rows of chances, adding up to one. */

import type { Scenario, Signal } from "signal-newsvendor";
import { signalStrings } from "../../strings/inputs.js";
import { tidy } from "../../text/steps.js";

export type Listed = Scenario & { signals: Signal[] };

/** The same proportions, adding up to `total`; equal ones where there are none to keep. */
export function scaled(shares: number[], total = 1): number[] {
  const kept = shares.map((share) => Math.max(0, share));
  const sum = kept.reduce((left, right) => left + right, 0);
  return kept.map((share) => tidy(total * (sum > 0 ? share / sum : 1 / kept.length)));
}

export const sharesOf = ({ signals }: Listed) => signals.map(({ probability }) => probability ?? 0);

export function withShares({ transitions: _, ...scenario }: Listed, shares: number[]): Listed {
  const signals = scenario.signals.map(({ name, demand }, index) => ({
    name,
    probability: shares[index] ?? 0,
    demand,
  }));
  return { ...scenario, signals };
}

export function withTransitions(scenario: Listed, transitions: number[][]): Listed {
  return {
    ...scenario,
    signals: scenario.signals.map(({ name, demand }) => ({ name, demand })),
    transitions,
  };
}

const without = <Item>(items: Item[], index: number) => items.filter((_, at) => at !== index);

/** One signal's share is set, and the others make room. */
export function withShare(scenario: Listed, index: number, share: number): Listed {
  const shares = scaled(without(sharesOf(scenario), index), 1 - share);
  shares.splice(index, 0, share);
  return withShares(scenario, shares);
}

/** The new signal has the demand of the last, and an even share of the days. */
export function withNewSignal(scenario: Listed): Listed {
  const { signals, transitions } = scenario;
  let number = signals.length + 1;
  while (signals.some(({ name }) => name === signalStrings.numbered(number))) number++;
  const demand = signals.at(-1)?.demand ?? { family: "normal", mean: 100, sd: 25 };
  const grown = { ...scenario, signals: [...signals, { name: signalStrings.numbered(number), demand }] };
  const share = 1 / grown.signals.length;
  if (!transitions) return withShare(grown, signals.length, share);
  const rows = transitions.map((row) => [...scaled(row, 1 - share), share]);
  return withTransitions(grown, [...rows, grown.signals.map(() => share)]);
}

export function withoutSignal(scenario: Listed, index: number): Listed {
  const { signals, transitions } = scenario;
  const rest = { ...scenario, signals: without(signals, index) };
  if (!transitions) return withShares(rest, scaled(sharesOf(rest)));
  // A day that led to the removed signal now leads to what followed it: drop Sunday, and Saturday leads to Monday.
  const onward = scaled(without(transitions[index] ?? [], index));
  const rows = without(transitions, index).map((row) =>
    scaled(without(row, index).map((chance, to) => chance + (row[index] ?? 0) * (onward[to] ?? 0))),
  );
  return withTransitions(rest, rows);
}
