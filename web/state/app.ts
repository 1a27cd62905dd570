/** All state of one calculator. Data flows one way: inputs → scenario → plan → views. */

import { batch, computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { type Calculator, InputError, type Plan, type Scenario } from "signal-newsvendor";
import { shellStrings } from "../strings/shell.js";
import type { PageState } from "./link.js";
import type { InputGroupId, Options, ViewId } from "./options.js";
import { withValue } from "./paths.js";

export interface Solved {
  scenario: Scenario;
  plan: Plan;
}

export interface Toast {
  text: string;
  action?: { label: string; run(): void };
}

/** Text that could not be saved or copied for the user, shown so that they can copy it themselves. */
export interface TextOffer {
  text: string;
  fileName?: string;
}

export interface App {
  calculator: Calculator;
  /** Sets this calculator's element ids apart from its neighbours'. */
  id: string;
  /** As edited: its shape is right, but it may have no answer. */
  scenario: ReadonlySignal<Scenario>;
  /** The last scenario that had an answer, with that answer. */
  solved: ReadonlySignal<Solved | null>;
  /** Why the scenario as edited has no answer. */
  error: ReadonlySignal<InputError | null>;
  /** The paths of fields whose text is no number. */
  unreadable: Signal<readonly string[]>;
  /** Whether `solved` is behind the inputs. */
  stale: ReadonlySignal<boolean>;
  /** Counts replacements of the whole scenario, after which the fields start afresh. */
  revision: ReadonlySignal<number>;
  options: Signal<Options>;
  view: Signal<ViewId | undefined>;
  lesson: Signal<string | undefined>;
  /** What was wrong with a link, a file or an option; shown until dismissed. */
  problems: Signal<readonly string[]>;
  toast: Signal<Toast | null>;
  offer: Signal<TextOffer | null>;
  /** Sets the value at a path; `undefined` removes it. */
  edit(path: string, value: unknown): void;
  /** Takes an edited scenario. With `undoable`, says so in those words and offers the way back. */
  update(scenario: Scenario, undoable?: string): void;
  /** As `update`, for a different problem: the fields and the last answer are dropped. */
  replace(scenario: Scenario, undoable?: string): void;
  /** Changes the options that are named, and leaves the rest. */
  setOptions(change: Partial<Options>): void;
  /** Whether the options let the user change one group of inputs or, with no argument, all of them. */
  canEdit(group?: InputGroupId): boolean;
  /** A value that outlives its view, made on first use. */
  keep<Value>(key: string, make: () => Value): Value;
  state(): PageState & { scenario: Scenario };
}

function attempt(calculator: Calculator, scenario: Scenario): Solved | InputError {
  try {
    return { scenario, plan: calculator.solve(scenario) };
  } catch (error) {
    if (error instanceof InputError) return error;
    return new InputError("invalid", "", shellStrings.solverFailed((error as Error).message));
  }
}

export function createApp(calculator: Calculator, start: PageState & { scenario: Scenario }): App {
  const scenario = signal(start.scenario);
  const solved = signal<Solved | null>(null);
  const error = signal<InputError | null>(null);
  const unreadable = signal<readonly string[]>([]);
  const revision = signal(0);
  const options = signal(start.options);
  const view = signal(start.view);
  const lesson = signal(start.lesson);
  const toast = signal<Toast | null>(null);
  const kept = new Map<string, unknown>();

  function update(next: Scenario, undoable?: string) {
    const previous = scenario.peek();
    const outcome = attempt(calculator, next);
    const undo = { label: shellStrings.undo, run: () => replace(previous) };
    batch(() => {
      scenario.value = next;
      error.value = outcome instanceof InputError ? outcome : null;
      if (!(outcome instanceof InputError)) solved.value = outcome;
      toast.value = undoable ? { text: undoable, action: undo } : null;
    });
  }

  function replace(next: Scenario, undoable?: string) {
    batch(() => {
      solved.value = null;
      revision.value = revision.peek() + 1;
      update(next, undoable);
    });
  }

  update(start.scenario);
  return {
    calculator,
    id: `nv${Math.random().toString(36).slice(2, 8)}`,
    scenario,
    solved,
    error,
    unreadable,
    stale: computed(() => error.value !== null || unreadable.value.length > 0),
    revision,
    options,
    view,
    lesson,
    problems: signal([]),
    toast,
    offer: signal(null),
    edit: (path, value) => update(withValue(scenario.peek(), path, value)),
    update,
    replace,
    setOptions(change) {
      options.value = { ...options.peek(), ...change };
    },
    canEdit(group) {
      const closed = [...options.value.lock, ...options.value.hide];
      return group ? !closed.includes(group) : closed.length === 0;
    },
    keep<Value>(key: string, make: () => Value) {
      if (!kept.has(key)) kept.set(key, make());
      return kept.get(key) as Value;
    },
    state: () => ({
      scenario: scenario.value,
      options: options.value,
      view: view.value,
      lesson: lesson.value,
    }),
  };
}
