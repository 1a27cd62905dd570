/** The shapes of what the cycle's functions take beside a scenario. */

import * as v from "valibot";
import { InputError } from "../errors.js";
import { checkShape, record } from "./check.js";

const maxListLength = 5000;
const seedCure = "Enter a whole number from 0 to 4,294,967,295.";

/** The core checks the range, and takes 32 bits: a count beyond them must stay out of range, not wrap into it. */
const count = v.pipe(
  v.number(),
  v.check((value) => value === Math.round(value), "This is not a whole number. Enter one."),
  v.transform((value) => Math.max(-1e9, Math.min(1e9, value))),
);

export const cycle = {
  periods: count,
  seed: v.optional(
    v.pipe(v.number(), v.integer(seedCure), v.minValue(0, seedCure), v.maxValue(2 ** 32 - 1, seedCure)),
  ),
};

export function parser<const Entries extends v.ObjectEntries>(
  entries: Entries,
): (options?: unknown) => v.InferOutput<ReturnType<typeof record<Entries>>> {
  const schema = record(entries);
  return (options: unknown = {}) => {
    for (const key of Object.keys(entries)) {
      const list = (options as Record<string, unknown> | null)?.[key];
      if (Array.isArray(list) && list.length > maxListLength) {
        throw new InputError(
          "too-large",
          key,
          `The list may hold ${maxListLength} entries. Give fewer at a time.`,
        );
      }
    }
    return checkShape(schema, options);
  };
}

const confidence = v.optional(v.number());

export const parseCycleOptions = parser({ ...cycle, confidence });
export const parseSafeTargetOptions = parser({ ...cycle, confidence: v.optional(v.number(), 0.95) });
export const parseOrdersOptions = parser({
  periods: count,
  states: v.array(record({ period: count, misses: count, signal: v.number() })),
  confidence,
});
export const parseCurveOptions = parser({ periods: v.array(count), commitments: v.array(v.number()) });
export const parseSimulationOptions = parser({
  ...cycle,
  policy: v.optional(v.picklist(["stationary", "adaptive"]), "stationary"),
  level: v.optional(v.number()),
  confidence,
});
