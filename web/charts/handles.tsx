/** What a hand can take hold of on a chart. Each is a slider, which the arrow keys move too. */

import type { Scale } from "@observablehq/plot";
import { useEffect, useRef, useState } from "preact/hooks";
import { useApp } from "../state/context.js";
import { snap } from "../state/displayed.js";
import type { Scales } from "./draw.js";

export interface Handle {
  /** Stays the same while the handle moves. */
  id: string;
  label: string;
  /** Its value in a word or two, shown beside it while it is in use. */
  tip: string;
  /** Its value for screen readers, with what follows from it; `tip` if absent. */
  spoken?: string;
  kind: "order" | "commitment" | "mean" | "spread";
  /** Its place in the chart's units, and a further shift down in px. */
  x: number;
  y: number;
  dy?: number;
  vertical?: boolean;
  /** It changes by as much as the handle's place does. */
  value: number;
  min: number;
  max: number;
  step: number;
  /** Throughout a drag it is the handle as it was at the start that is moved. */
  move(value: number): void;
  /** The stretch of y, from low to high, over which it can be taken by the upright line that it sits on. */
  line?: [number, number];
  /** Whether a drag that starts at this point of the chart, away from any handle, moves this one. */
  covers?(x: number, y: number): boolean;
  /** Such a drag, or a click, brings the handle to the pointer. */
  jumps?: boolean;
  /** Told when a pointer or the focus arrives. */
  onReach?(): void;
}

/** For a handle that runs along a curve: a click or a drag anywhere in the chart brings it there. */
export const alongCurve = { covers: () => true, jumps: true };

type Point = { left: number; top: number };

/** A shorter movement is a click. */
const SLACK_PX = 3;
/** A pointer this near to a handle, or to its line, takes it. */
const REACH_PX = 22;
const LINE_PX = 8;

const clamp = (value: number, low: number, high: number) => Math.min(high, Math.max(low, value));

function withinAxis({ range = [] }: Scale, pixel: number): number {
  const ends = [...range] as number[];
  return clamp(pixel, Math.min(...ends), Math.max(...ends));
}

const placeOf = ({ x, y, dy = 0 }: Handle, scales: Scales): Point => ({
  left: withinAxis(scales.x, scales.x.apply(x)),
  top: withinAxis(scales.y, scales.y.apply(y)) + dy,
});

/** In the chart's own px, even on a slide that is scaled to fit its screen. */
function pointOf({ clientX, clientY, currentTarget }: MouseEvent): Point {
  const plot = currentTarget as HTMLElement;
  const { left, top, width } = plot.getBoundingClientRect();
  const zoom = width / plot.offsetWidth;
  return { left: (clientX - left) / zoom, top: (clientY - top) / zoom };
}

const valuesAt = ({ left, top }: Point, { x, y }: Scales): [number, number] => [
  x.invert?.(left),
  y.invert?.(top),
];

/** The nearest handle within reach, since fingers' targets overlap; else one whose line or shape is there. */
function handleAt(point: Point, handles: readonly Handle[], scales: Scales) {
  const distance = (handle: Handle) => {
    const { left, top } = placeOf(handle, scales);
    return Math.max(Math.abs(left - point.left), Math.abs(top - point.top));
  };
  const [nearest] = handles
    .filter((handle) => distance(handle) <= REACH_PX)
    .sort((a, b) => distance(a) - distance(b));
  const [x, y] = valuesAt(point, scales);
  const isOnLine = (handle: Handle) =>
    handle.line &&
    y >= handle.line[0] &&
    y <= handle.line[1] &&
    Math.abs(placeOf(handle, scales).left - point.left) <= LINE_PX;
  const handle = nearest ?? handles.find(isOnLine) ?? handles.find(({ covers }) => covers?.(x, y));
  return handle && { handle, direct: handle === nearest };
}

interface Drag {
  handle: Handle;
  direct: boolean;
  from: Point;
  scales: Scales;
  /** Absent until the pointer has moved enough. */
  value?: number;
}

function draggedTo(point: Point, { handle, direct, from, scales }: Drag): number {
  const [scale, side, start] = handle.vertical
    ? ([scales.y, "top", handle.y] as const)
    : ([scales.x, "left", handle.x] as const);
  const pixel = handle.jumps && !direct ? point[side] : scale.apply(start) + point[side] - from[side];
  const value = handle.value + scale.invert?.(withinAxis(scale, pixel)) - start;
  return clamp(snap(value, handle.step), handle.min, handle.max);
}

interface PointerUses {
  onPick?: ((x: number, y: unknown) => void) | undefined;
  onHover?: ((x: number, y: number) => void) | undefined;
}

/** The pointer's listeners, for an element that outlives each drawing of the chart. */
export function useDrag(
  handles: readonly Handle[],
  scales: Scales | undefined,
  { onPick, onHover }: PointerUses,
) {
  const { dragging } = useApp();
  const drag = useRef<Drag | undefined>(undefined);
  // A press on a handle, or a drag, ends in a click that picks nothing.
  const wasDrag = useRef(false);
  const [held, setHeld] = useState<string>();

  function release() {
    if (drag.current?.value !== undefined) dragging.value = false;
    drag.current = undefined;
    setHeld(undefined);
  }
  useEffect(() => release, []);

  function onPointerDown(event: PointerEvent) {
    if (!scales || event.button !== 0 || !event.isPrimary) return;
    const from = pointOf(event);
    const found = handleAt(from, handles, scales);
    wasDrag.current = found?.direct ?? false;
    if (!found) return;
    drag.current = { ...found, from, scales };
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    found.handle.onReach?.();
  }

  function onPointerMove(event: PointerEvent) {
    if (!scales || !event.isPrimary) return;
    const plot = event.currentTarget as HTMLElement;
    const [point, now] = [pointOf(event), drag.current];
    if (!now) {
      const found = handleAt(point, handles, scales);
      plot.toggleAttribute("data-grabbable", found !== undefined);
      if (!found?.direct) onHover?.(...valuesAt(point, scales));
      return;
    }
    if (now.value === undefined) {
      const [across, down] = [Math.abs(point.left - now.from.left), Math.abs(point.top - now.from.top)];
      // A finger that sets off up or down means to scroll.
      if (
        now.handle.vertical
          ? down < SLACK_PX
          : across < Math.max(SLACK_PX, event.pointerType === "touch" ? down : 0)
      )
        return;
      wasDrag.current = true;
      dragging.value = true;
      setHeld(now.handle.id);
      plot.querySelector<HTMLElement>(`[data-handle="${now.handle.id}"]`)?.focus({ preventScroll: true });
    }
    const value = draggedTo(point, now);
    if (value === now.value) return;
    now.value = value;
    now.handle.move(value);
  }

  function onClick(event: MouseEvent) {
    if (!scales || wasDrag.current) return;
    const from = pointOf(event);
    const handle = handles.find(({ jumps }) => jumps);
    handle?.move(draggedTo(from, { handle, direct: false, from, scales }));
    // A finger cannot hover, so its tap does that too.
    (onPick ?? onHover)?.(...valuesAt(from, scales));
  }

  return {
    held,
    listeners: { onPointerDown, onPointerMove, onPointerUp: release, onPointerCancel: release, onClick },
  };
}

function moveByKey(event: KeyboardEvent, { value, min, max, step, move }: Handle) {
  const steps = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, PageUp: 10, PageDown: -10 }[
    event.key
  ];
  const end = { Home: min, End: max }[event.key];
  if ((steps ?? end) === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  // From between two steps, the first press goes to the nearer one on its side.
  const next = end ?? snap(value + (steps ?? 0) * step, step, (steps ?? 0) > 0 ? Math.floor : Math.ceil);
  move(clamp(next, min, max));
}

export function Handles({
  handles,
  scales,
  held,
}: {
  handles: readonly Handle[];
  scales: Scales;
  held: string | undefined;
}) {
  return handles.map((handle) => {
    const { left, top } = placeOf(handle, scales);
    return (
      <div
        key={handle.id}
        class={`handle handle-${handle.kind} no-print${handle.id === held ? " held" : ""}`}
        style={{ left: `${left}px`, top: `${top}px` }}
        data-handle={handle.id}
        data-tip={handle.tip}
        role="slider"
        tabIndex={0}
        aria-label={handle.label}
        aria-orientation={handle.vertical ? "vertical" : undefined}
        aria-valuemin={Math.min(handle.min, handle.value)}
        aria-valuemax={Math.max(handle.max, handle.value)}
        aria-valuenow={Number(handle.value.toPrecision(6))}
        aria-valuetext={handle.spoken ?? handle.tip}
        onKeyDown={(event) => moveByKey(event, handle)}
        onFocus={handle.onReach}
      />
    );
  });
}
