/** A chart's handles as sliders, which the arrow keys move too. */

import { allowed, distance, type Handle, type Placed } from "./handle.js";

const STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};

function valueAfter(key: string, handle: Handle): number | undefined {
  const steps = STEPS[key];
  if (!steps) return { Home: handle.min, End: handle.max }[key];
  // From between two steps, the first press goes no further than the next one.
  return allowed(handle, handle.value + steps * handle.step, steps > 0 ? Math.floor : Math.ceil);
}

function moveByKey(event: KeyboardEvent, handle: Handle) {
  const value = valueAfter(event.key, handle);
  if (value === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  handle.move(value);
}

export function Handles({ placed, held }: { placed: readonly Placed[]; held: string | undefined }) {
  return placed.map((own) => {
    const { handle, left, top } = own;
    const room = Math.min(100, ...placed.map((other) => (other === own ? 100 : distance(own, other))));
    const now = Number(handle.value.toPrecision(6));
    return (
      <div
        key={handle.id}
        class={`handle handle-${handle.kind} no-print${handle.id === held ? " held" : ""}`}
        style={{ transform: `translate(${left}px, ${top}px)`, "--room": `${room}px` }}
        data-handle={handle.id}
        data-tip={handle.tip}
        role="slider"
        tabIndex={0}
        aria-label={handle.label}
        aria-orientation={handle.vertical ? "vertical" : undefined}
        aria-valuemin={Math.min(handle.min, now)}
        aria-valuemax={Math.max(handle.max, now)}
        aria-valuenow={now}
        aria-valuetext={handle.spoken ?? handle.tip}
        onKeyDown={(event) => moveByKey(event, handle)}
        onFocus={handle.onReach}
      />
    );
  });
}
