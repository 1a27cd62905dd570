/** The way to the solver for work that may take long. */

import type { Calculator, Scenario, Task } from "signal-newsvendor";
import { isHeavy } from "./heavy.js";
import { callHere, callInWorker } from "./worker.js";

/** The calculator's functions whose first argument is a scenario. */
type Question = {
  [Name in keyof Calculator]: Parameters<Calculator[Name]>[0] extends Scenario ? Name : never;
}[keyof Calculator];

/** Calls a function as a task for `useTask`: `const plan = yield* ask("solve", scenario)`. */
export type Ask = <Name extends Question>(
  name: Name,
  ...inputs: Parameters<Calculator[Name]>
) => Task<ReturnType<Calculator[Name]>>;

const longTasks = [
  "cycleTask",
  "safeTargetTask",
  "cycleOrdersTask",
  "cycleCurveTask",
  "simulateCycleTask",
  "debriefTask",
  "homeworkTask",
] as const;

/** Asks on this thread, however long the answer takes. */
export const askHere = (plain: Calculator) =>
  ((name: Question, ...inputs: unknown[]) => callHere(plain, { name, inputs })) as Ask;

/**
 * Gives `ask`, and a calculator whose tasks on a scenario go the same way.
 * Only a heavy scenario starts the worker, because a host that forbids workers logs an error at the attempt.
 */
export function withWorker(plain: Calculator): { calculator: Calculator; ask: Ask } {
  const ask = (name: Question, ...inputs: unknown[]) =>
    (isHeavy(inputs[0] as Scenario) ? callInWorker : callHere)(plain, { name, inputs });
  const tasks = Object.fromEntries(longTasks.map((name) => [name, ask.bind(null, name)]));
  return { calculator: { ...plain, ...tasks }, ask: ask as Ask };
}
