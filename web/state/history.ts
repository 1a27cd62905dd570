/** Undo and redo. A step is kept as the change that takes it back. */

import { computed, type ReadonlySignal, signal } from "@preact/signals";

const MOST_STEPS = 200;
/** A longer rest between two keys starts a new step. */
const PAUSE_MS = 1000;

export interface History<Change> {
  canUndo: ReadonlySignal<boolean>;
  canRedo: ReadonlySignal<boolean>;
  /** Makes a change. A run of changes to one `subject`, such as a drag or a typed number, is one step. */
  make(change: Change, subject?: string): void;
  undo(): void;
  redo(): void;
  /** Ends the present run. While `held`, as under a pressed pointer, no pause ends the next one. */
  endStep(held?: boolean): void;
  clear(): void;
}

/** `apply` makes a change, and returns the change that takes it back. */
export function createHistory<Change>(apply: (change: Change) => Change): History<Change> {
  const past = signal<readonly Change[]>([]);
  const future = signal<readonly Change[]>([]);
  let run: { subject: string; at: number } | undefined;
  let pausesCount = true;

  function travel(from: typeof past, to: typeof past) {
    const change = from.peek().at(-1);
    if (!change) return;
    run = undefined;
    from.value = from.peek().slice(0, -1);
    to.value = [...to.peek(), apply(change)];
  }

  return {
    canUndo: computed(() => past.value.length > 0),
    canRedo: computed(() => future.value.length > 0),
    make(change, subject) {
      const paused = pausesCount && performance.now() - (run?.at ?? 0) > PAUSE_MS;
      const continues = subject !== undefined && subject === run?.subject && !paused;
      const back = apply(change);
      if (!continues) past.value = [...past.peek().slice(1 - MOST_STEPS), back];
      future.value = [];
      run = subject === undefined ? undefined : { subject, at: performance.now() };
    },
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    endStep(held = false) {
      run = undefined;
      pausesCount = !held;
    },
    clear() {
      run = undefined;
      past.value = [];
      future.value = [];
    },
  };
}
