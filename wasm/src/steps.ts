import type { Task } from "./task.js";

const itemsPerStep = 4096;

/** Apart from the generator, in which a loop runs slower. */
function visitAll(start: number, end: number, visit: (index: number) => void): void {
  for (let index = start; index < end; index++) visit(index);
}

/** Visits 0 to `count` − 1, a few thousand to a step. */
export function* eachIndex(count: number, visit: (index: number) => void): Task<void> {
  for (let start = 0; start < count; start += itemsPerStep) {
    const end = Math.min(count, start + itemsPerStep);
    visitAll(start, end, visit);
    yield end / count;
  }
}

/** Runs a task as the stretch from `from` to `to` of a longer one. */
export function* portion<Result>(from: number, to: number, task: Task<Result>): Task<Result> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}
