import { InputError, parseScenario, type Scenario } from "signal-newsvendor";
import { shellStrings } from "../strings/shell.js";

/** Far above any scenario within the package's limits, and far below what would stall the page. */
export const MAX_SCENARIO_BYTES = 30e6;

/** Reads a saved scenario. Throws only `InputError`. */
export function readScenario(json: string): Scenario {
  if (json.length > MAX_SCENARIO_BYTES) throw new InputError("too-large", "", shellStrings.tooLarge);
  let parsed: unknown;
  try {
    parsed = JSON.parse(json.trim());
  } catch {
    throw new InputError("invalid", "", shellStrings.notJson);
  }
  return parseScenario(parsed);
}

/** Why a link or a file was refused, with the key at fault: there is no field to show it beside. */
export function reasonOf(error: unknown): string {
  const { message, path } = error as Partial<InputError>;
  return path ? shellStrings.atKey(path, `${message}`) : `${message}`;
}

export function writeScenario(scenario: Scenario): string {
  return `${JSON.stringify(scenario, null, 2)}\n`;
}
