import * as v from "valibot";
import type { Demand, Family, Varying } from "../types/scenario.js";
import { explainDemand, record } from "./check.js";
import { schemaFor } from "./same-type.js";

/** The compiler holds this list to the type, so a new family cannot be left out of it. */
export const families = Object.keys({
  normal: 0,
  lognormal: 0,
  gamma: 0,
  weibull: 0,
  exponential: 0,
  "truncated-normal": 0,
  uniform: 0,
  triangular: 0,
  beta: 0,
  poisson: 0,
  "negative-binomial": 0,
  binomial: 0,
  constant: 0,
  table: 0,
  mixture: 0,
} satisfies Record<Family, 0>) as Family[];

function demandOf<Parameter extends v.GenericSchema>(number: Parameter) {
  const family = <const Name extends string>(...names: Name[]) => v.picklist(names);
  const simple = [
    record({
      family: family("normal", "lognormal", "gamma", "weibull", "negative-binomial"),
      mean: number,
      sd: number,
    }),
    record({ family: family("exponential", "poisson"), mean: number }),
    record({
      family: family("truncated-normal"),
      mean: number,
      sd: number,
      min: v.optional(number),
      max: v.optional(number),
    }),
    record({ family: family("uniform"), min: number, max: number }),
    record({ family: family("triangular"), min: number, mode: number, max: number }),
    record({ family: family("beta"), min: number, max: number, alpha: number, beta: number }),
    record({ family: family("binomial"), trials: number, chance: number }),
    record({ family: family("constant"), value: number }),
    record({
      family: family("table"),
      values: v.array(v.number()),
      weights: v.optional(v.array(v.number())),
    }),
  ] as const;
  const components = v.array(record({ weight: number, demand: v.variant("family", simple, explainDemand) }));
  return v.variant("family", [...simple, record({ family: family("mixture"), components })], explainDemand);
}

const isNumber = (value: unknown): boolean => typeof value === "number" && !Number.isNaN(value);

const varying = v.custom<Varying>(
  (value) =>
    isNumber(value) ||
    (Array.isArray(value) && value.length === 2 && isNumber(value[0]) && isNumber(value[1])),
  "Enter a number, or a pair [at min, at max].",
);

export const demandSchema = schemaFor<Demand>()(demandOf(v.number()));
export const varyingDemandSchema = schemaFor<Demand<Varying>>()(demandOf(varying));
