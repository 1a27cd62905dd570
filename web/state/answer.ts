/** Follows the edited scenario with its answer: at once if it is light, else a little later. */

import { batch, type ReadonlySignal, signal } from "@preact/signals";
import { type Calculator, InputError, type Plan, type Scenario } from "signal-newsvendor";
import { shellStrings } from "../strings/shell.js";
import type { Ask } from "./ask.js";
import { isHeavy } from "./heavy.js";
import type { Solved } from "./problem.js";
import { runInSlices } from "./slices.js";

function toInputError(error: Error): InputError {
  if (error instanceof InputError) return error;
  return new InputError("invalid", "", shellStrings.solverFailed(error.message));
}

export function createAnswer(calculator: Calculator, ask: Ask, edited: ReadonlySignal<Scenario>) {
  const solved = signal<Solved | null>(null);
  const error = signal<InputError | null>(null);
  const solving = signal(false);
  let dropRunning: (() => void) | undefined;

  function stop() {
    dropRunning?.();
    dropRunning = undefined;
  }

  // Under a drag each answer is overtaken before it comes. It shows all the same, marked as behind.
  function take(scenario: Scenario, outcome: Plan | Error) {
    stop();
    batch(() => {
      if (!(outcome instanceof Error)) solved.value = { scenario, plan: outcome };
      if (scenario !== edited.peek()) return solveLater();
      solving.value = false;
      error.value = outcome instanceof Error ? toInputError(outcome) : null;
    });
  }

  function solveNow() {
    const scenario = edited.peek();
    let outcome: Plan | Error;
    try {
      outcome = calculator.solve(scenario);
    } catch (failure) {
      outcome = failure as Error;
    }
    take(scenario, outcome);
  }

  function solveLater() {
    const scenario = edited.peek();
    const end = (outcome: Plan | Error) => take(scenario, outcome);
    solving.value = true;
    error.value = null;
    dropRunning ??= runInSlices(() => ask("solve", scenario), { done: end, failed: end });
  }

  return {
    shown: { solved, error, solving, settle: () => void (solving.peek() && solveNow()) },
    solve: () => (isHeavy(edited.peek()) ? solveLater() : solveNow()),
    forget() {
      stop();
      solved.value = null;
    },
  };
}
