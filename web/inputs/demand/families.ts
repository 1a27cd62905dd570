/** What the page knows of each demand family. A new family needs an entry here, and its name among the strings. */

import type { Demand, Family } from "signal-newsvendor";
import { demandStrings } from "../../strings/inputs.js";
import { exact } from "../../text/format.js";

export type Parameter = keyof typeof demandStrings.parameters;

interface FamilyForm {
  parameters: Parameter[];
  optional?: Parameter[];
  /** It takes separate values, so it cannot be the spread of a continuous signal. */
  discrete?: boolean;
  /** Values to start from on switching to this family: roughly the demand that was there before. */
  like(mean: number, sd: number): object;
}

export const round = (value: number) => Number(value.toPrecision(3));
const span = (mean: number, reach: number) => ({
  min: round(Math.max(0, mean - reach)),
  max: round(mean + reach),
});
const byMean: FamilyForm = { parameters: ["mean"], like: (mean) => ({ mean }) };
const byMoments: FamilyForm = { parameters: ["mean", "sd"], like: (mean, sd) => ({ mean, sd }) };

export const familyForms: Record<Family, FamilyForm> = {
  normal: byMoments,
  "truncated-normal": { ...byMoments, optional: ["min", "max"] },
  lognormal: byMoments,
  gamma: byMoments,
  weibull: byMoments,
  exponential: byMean,
  uniform: { parameters: ["min", "max"], like: (mean, sd) => span(mean, 2 * sd) },
  triangular: {
    parameters: ["min", "mode", "max"],
    like: (mean, sd) => ({ ...span(mean, 2.5 * sd), mode: mean }),
  },
  beta: {
    parameters: ["min", "max", "alpha", "beta"],
    like: (mean, sd) => ({ ...span(mean, 3 * sd), alpha: 4, beta: 4 }),
  },
  poisson: { ...byMean, discrete: true },
  "negative-binomial": {
    ...byMoments,
    discrete: true,
    like: (mean, sd) => ({ mean, sd: Math.max(sd, round(1.2 * Math.sqrt(mean))) }),
  },
  binomial: {
    parameters: ["trials", "chance"],
    discrete: true,
    like: (mean) => ({ trials: Math.ceil(2 * mean), chance: 0.5 }),
  },
  constant: { parameters: ["value"], discrete: true, like: (value) => ({ value }) },
  table: {
    parameters: [],
    discrete: true,
    like: (mean, sd) => ({
      values: [-2, -1, 0, 1, 2].map((away) => Math.max(0, Math.round(mean + away * sd))),
      weights: [1, 4, 6, 4, 1],
    }),
  },
  mixture: {
    parameters: [],
    like: (mean, sd) => ({
      components: [0.75, 1.25].map((factor) => ({
        weight: 0.5,
        demand: { family: "normal", mean: round(factor * mean), sd: round(Math.min(sd / 2, mean / 5)) },
      })),
    }),
  },
};

export const families = Object.keys(familyForms) as Family[];

/** In a few letters, such as “50 ± 15” or “Poisson 22”. */
export function describeDemand(demand: Demand): string {
  const short = (value: number) => exact(round(value));
  const name = demandStrings.families[demand.family];
  if ("sd" in demand) return `${short(demand.mean)} ± ${short(demand.sd)}`;
  return "mean" in demand ? `${name} ${short(demand.mean)}` : name;
}
