/** Parts of the page that come in later take turns between frames, since all that changes in one is laid out in one task. */

/** After a longer frame, only one part has its turn. */
const SLOW_FRAME_MS = 45;
/** A page that is out of sight gets no frames. */
const NO_FRAME_MS = 150;

const waiting = new Set<() => void>();
let scheduled = false;

function schedule(): void {
  if (scheduled || waiting.size === 0) return;
  scheduled = true;
  const began = performance.now();
  function giveTurns(count: number) {
    clearTimeout(timer);
    cancelAnimationFrame(frame);
    const due = [...waiting].slice(0, count);
    scheduled = false;
    // Scheduled first, so that the next frame's time takes in these turns.
    schedule();
    for (const step of due) if (waiting.delete(step)) step();
  }
  let timer = setTimeout(giveTurns, NO_FRAME_MS, Infinity);
  const frame = requestAnimationFrame(() => {
    clearTimeout(timer);
    timer = setTimeout(() => giveTurns(performance.now() - began > SLOW_FRAME_MS ? 1 : Infinity));
  });
}

/** Calls `step` once the next frame has been painted, or a later one on a slow machine. Returns a way to drop it. */
export function awaitTurn(step: () => void): () => void {
  waiting.add(step);
  schedule();
  return () => void waiting.delete(step);
}
