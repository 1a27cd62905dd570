/** Runs long work a slice at a time, between which the browser paints and listens. */

import type { Task } from "signal-newsvendor";

const SLICE_MS = 8;
const PROGRESS_EVERY_MS = 100;

export interface Listener<Result> {
  progress?(share: number): void;
  done(value: Result): void;
  failed(error: Error): void;
}

/** What the step that has just run is waiting for. A task itself can yield nothing but its progress. */
let awaited: Promise<unknown> | undefined;

/** A step that lasts until `promise` is kept, and leaves the thread free meanwhile. */
export function* waitFor(promise: Promise<unknown>, share: number): Task<void> {
  awaited = promise;
  yield share;
}

/** Lets the browser paint and listen before going on. */
export function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

/** Returns a way to drop the task. */
export function runInSlices<Result>(start: () => Task<Result>, listener: Listener<Result>, delay = 0) {
  // Messages, unlike nested timers, are not held back for 4 ms each.
  const { port1, port2 } = new MessageChannel();
  const resume = () => port2.postMessage(null);
  let task: Task<Result> | undefined;
  let reported = performance.now();

  function slice() {
    const began = performance.now();
    try {
      task ??= start();
      let step = task.next();
      while (!step.done && !awaited && performance.now() - began < SLICE_MS) step = task.next();
      if (step.done) {
        drop();
        return listener.done(step.value);
      }
      if (awaited) void awaited.then(resume);
      else resume();
      awaited = undefined;
      if (began - reported > PROGRESS_EVERY_MS) {
        reported = began;
        listener.progress?.(step.value);
      }
    } catch (error) {
      drop();
      listener.failed(error as Error);
    }
  }

  function drop() {
    clearTimeout(timer);
    port1.onmessage = null;
    port1.close();
    task?.return(undefined as Result);
  }

  port1.onmessage = slice;
  const timer = setTimeout(slice, delay);
  return drop;
}

/** A task of one step per item. */
export function* mapInSteps<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Result,
): Task<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    results.push(work(item));
    yield results.length / items.length;
  }
  return results;
}
