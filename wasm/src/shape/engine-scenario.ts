import { InputError } from "../errors.js";
import type { ContinuousSignal, Demand, Scenario, Varying } from "../types/scenario.js";
import { parseScenario } from "./scenario.js";

/** The core takes a continuous signal's demand as two whole demands, one for each end of the range. */
export interface EngineScenario extends Omit<Scenario, "continuousSignal"> {
  continuousSignal?: Omit<ContinuousSignal, "demand"> & { demandAtMin: Demand; demandAtMax: Demand };
}

export function demandAtEnd(demand: Demand<Varying>, end: 0 | 1): Demand {
  const pick = (value: unknown): unknown => (Array.isArray(value) ? value[end] : value);
  if (demand.family === "table") return demand;
  if (demand.family === "mixture") {
    const components = demand.components.map((part) => ({
      weight: pick(part.weight),
      demand: demandAtEnd(part.demand, end),
    }));
    return { family: "mixture", components } as Demand;
  }
  return Object.fromEntries(Object.entries(demand).map(([key, value]) => [key, pick(value)])) as Demand;
}

/** Checks a scenario's shape, and puts it as the core takes it. */
export function toEngineScenario(input: unknown): EngineScenario {
  const { continuousSignal, ...scenario } = parseScenario(input);
  // The core cannot tell an empty list from none.
  if (scenario.transitions?.length === 0) {
    throw new InputError(
      "invalid",
      "transitions",
      "There are no rows. Give one for each signal, or remove the key.",
    );
  }
  if (!continuousSignal) return scenario;
  const { demand, ...range } = continuousSignal;
  return {
    ...scenario,
    continuousSignal: { ...range, demandAtMin: demandAtEnd(demand, 0), demandAtMax: demandAtEnd(demand, 1) },
  };
}
