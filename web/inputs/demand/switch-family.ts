/** Changing a demand's family, with no figure lost on the way there and back. */

import type { Calculator, Demand, Family, Varying } from "signal-newsvendor";
import { familyForms, round } from "./families.js";

type Moments = [mean: number, sd: number];

/** Mean and sd at a share of the way along a continuous signal; plain stand-ins where there are none. */
export function roughMoments(calculator: Calculator, varying: Demand<Varying>, along = 0): Moments {
  try {
    const demand = calculator.demandAt(varying, along);
    // Figures that were typed keep all their digits.
    if ("sd" in demand && demand.mean > 0 && demand.sd > 0) return [demand.mean, demand.sd];
    const { mean, sd } = calculator.demandShape(demand, { points: 10 });
    if (mean > 0) return ["mean" in demand ? demand.mean : round(mean), round(sd || mean / 4)];
  } catch {
    // Changing the family is one way out of an invalid demand.
  }
  return [100, 25];
}

/** A demand that is `low` at one end of a continuous signal and `high` at the other. */
export function between(low: Demand, high: Demand): Demand<Varying> {
  function pair(left: unknown, right: unknown, key?: string): unknown {
    if (typeof left === "number") return left === right ? left : [left, right];
    // A table cannot vary.
    if (typeof left !== "object" || key === "values") return left;
    const others = right as Record<string, unknown>;
    const entries = Object.entries(left as object).map(([name, part]) => [
      name,
      pair(part, others[name], name),
    ]);
    return Array.isArray(left) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
  }
  return pair(low, high) as Demand<Varying>;
}

/**
 * Returns a function that gives a demand of another family, much like the one given.
 * Until an edit, each family comes back as it was left, and all are made from what the user last gave.
 */
export function createFamilySwitch(calculator: Calculator) {
  const left = new Map<Family, Demand<Varying>>();
  let made: Demand<Varying> | undefined;
  let ends: Moments[] = [];

  function startFrom(demand: Demand<Varying>) {
    const { parameters } = familyForms[demand.family];
    // A family of one parameter has no spread of the user's choosing, so the one before it still stands.
    const earlier = parameters.length === 1 ? ends : [];
    ends = [0, 1].map((end) => {
      const [mean, sd] = roughMoments(calculator, demand, end);
      return [mean, earlier[end]?.[1] ?? sd];
    });
    left.clear();
  }

  return (demand: Demand<Varying>, family: Family): Demand<Varying> => {
    if (demand !== made) startFrom(demand);
    left.set(demand.family, demand);
    const [low, high] = ends.map((end) => ({ family, ...familyForms[family].like(...end) })) as [
      Demand,
      Demand,
    ];
    made = left.get(family) ?? between(low, high);
    return made;
  };
}
