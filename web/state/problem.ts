/** The problem on screen: all that an edit may change, and undoing it restore. */

import { batch, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { type Calculator, InputError, type Plan, type Scenario } from "signal-newsvendor";
import { shellStrings } from "../strings/shell.js";
import type { PageState } from "./link.js";
import type { OptionName, Options } from "./options.js";

export interface Solved {
  scenario: Scenario;
  plan: Plan;
}

/** A plan of the user's own. Under each signal the order is the higher of the commitment and its level. */
export interface Trial {
  commitment: number;
  levels: number[];
}

/** The product, and the sales file, that a scenario was fitted to. */
export interface Source {
  label: string;
  file: string | undefined;
}

export interface Toast {
  text: string;
  action?: { label: string; run(): void };
}

export interface Problem {
  /** As edited: its shape is right, but it may have no answer. */
  scenario: ReadonlySignal<Scenario>;
  /** The last scenario that had an answer, with that answer. */
  solved: ReadonlySignal<Solved | null>;
  /** Why the scenario as edited has no answer. */
  error: ReadonlySignal<InputError | null>;
  /** Counts replacements of the whole scenario, after which the fields start afresh. */
  revision: ReadonlySignal<number>;
  options: Signal<Options>;
  lesson: Signal<string | undefined>;
  trial: ReadonlySignal<Trial | null>;
  source: ReadonlySignal<Source | null>;
  /** Shown until the next change. */
  toast: Signal<Toast | null>;
}

/** What is not named stays as it is. */
export interface Change {
  scenario?: Scenario;
  /** The scenario is a different problem, and no edit of the last. */
  afresh?: boolean;
  options?: Partial<Options>;
  lesson?: string | undefined;
  trial?: Trial | null;
  source?: Source | null;
}

function attempt(calculator: Calculator, scenario: Scenario): Solved | InputError {
  try {
    return { scenario, plan: calculator.solve(scenario) };
  } catch (error) {
    if (error instanceof InputError) return error;
    return new InputError("invalid", "", shellStrings.solverFailed((error as Error).message));
  }
}

/** Every edit is solved here, in `apply`. */
export function createProblem(calculator: Calculator, start: PageState & { scenario: Scenario }) {
  const state = {
    scenario: signal(start.scenario),
    solved: signal<Solved | null>(null),
    error: signal<InputError | null>(null),
    revision: signal(0),
    options: signal(start.options),
    lesson: signal(start.lesson),
    trial: signal<Trial | null>(null),
    source: signal<Source | null>(null),
    toast: signal<Toast | null>(null),
  };

  function solve(scenario: Scenario) {
    const outcome = attempt(calculator, scenario);
    state.scenario.value = scenario;
    state.error.value = outcome instanceof InputError ? outcome : null;
    if (!(outcome instanceof InputError)) state.solved.value = outcome;
  }

  function swap<Value>(held: Signal<Value>, next: Value): Value {
    const previous = held.peek();
    held.value = next;
    return previous;
  }

  /** Returns the change that takes this one back. */
  function apply(change: Change): Change {
    const back: Change = {};
    state.toast.value = null;
    if (change.afresh) {
      back.afresh = true;
      state.solved.value = null;
      state.revision.value = state.revision.peek() + 1;
    }
    if (change.scenario) {
      back.scenario = state.scenario.peek();
      solve(change.scenario);
    }
    if (change.options) {
      const previous = swap(state.options, { ...state.options.peek(), ...change.options });
      const names = Object.keys(change.options) as OptionName[];
      back.options = Object.fromEntries(names.map((name) => [name, previous[name]]));
    }
    // A plan of one's own belongs to the scenario that it was tried on.
    if (change.scenario || "trial" in change) back.trial = swap(state.trial, change.trial ?? null);
    if ("source" in change) back.source = swap(state.source, change.source ?? null);
    if ("lesson" in change) back.lesson = swap(state.lesson, change.lesson);
    return back;
  }

  solve(start.scenario);
  return { ...state, apply: (change: Change) => batch(() => apply(change)) };
}
