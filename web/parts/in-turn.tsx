import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { awaitTurn } from "./turns.js";
import { useSettledOutOfView } from "./use-in-view.js";

/** Counts the turns that a component has had since its first rendering, up to `last`. From then on it is infinite. */
export function useFrames(last: number): number {
  const [frames, setFrames] = useState(0);
  useLayoutEffect(() => {
    if (frames === Infinity) return;
    return awaitTurn(() => setFrames(frames + 1 < last ? frames + 1 : Infinity));
  }, [frames]);
  return frames;
}

/** Brings in its children a few to a frame, since making and laying out all at once would hold the page. */
export function InTurn({ children, each = 1 }: { children: ComponentChildren[]; each?: number }) {
  const frames = useFrames(children.length / each - 1);
  return <>{children.slice(0, each * (frames + 1))}</>;
}

/** Holds its children back for some frames, so that they do not share a task with what came with them. */
export function Later({ frames, children }: { frames: number; children: ComponentChildren }) {
  return <>{useFrames(frames) >= frames && children}</>;
}

/** Keeps its children as they were while they are out of view, until changes have come to rest. */
export function Trailing({ children }: { children: ComponentChildren }) {
  const holder = useRef<HTMLDivElement>(null);
  const shown = useSettledOutOfView(holder, children);
  return (
    <div ref={holder} class="stack" aria-busy={shown !== children}>
      {shown}
    </div>
  );
}
