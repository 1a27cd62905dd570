import type { RefObject } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { CATCH_UP_MS, watchInView } from "../parts/use-in-view.js";
import { type Axes, type ChartSpec, drawChart, warmUp } from "./draw.js";
import { patchChildren } from "./patch.js";

interface Drawing {
  plot: ChartSpec | undefined;
  label: string;
  compact: boolean;
  /** Keeps the axes of the last drawing, as under a drag. */
  holdsAxes: boolean;
  /** Told after each attempt the chart's axes, or why it could not be drawn. */
  onDrawn(result: Axes | Error): void;
}

/** What the compact layout's bar, answer, tabs, and a chart's title and legend leave of its height. */
const COMPACT_TRIMMINGS = 175;

/** A few charts that each take less than this, in ms, fit into the frame that shows the answer. */
const QUICK_MS = 6;

function heightFor(holder: HTMLElement, width: number, compact: boolean): number {
  const usual = Math.round(Math.min(300, Math.max(210, 0.56 * width)));
  if (!compact) return usual;
  return Math.max(150, Math.min(usual + 40, (holder.closest(".app")?.clientHeight ?? 0) - COMPACT_TRIMMINGS));
}

function createPainter() {
  let holder: HTMLElement | undefined;
  let drawing: Drawing | undefined;
  let axes: Axes | undefined;
  let width = 0;
  let inView = false;
  let behind = false;
  let dueSoon = false;
  let lastTook = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function paint() {
    clearTimeout(timer);
    dueSoon = false;
    holder?.removeAttribute("aria-busy");
    if (!behind || !holder || !drawing?.plot || width === 0) return;
    behind = false;
    const height = heightFor(holder, width, drawing.compact);
    const began = performance.now();
    try {
      const chart = drawChart(drawing.plot, { width, height }, axes, drawing.holdsAxes);
      chart.svg.setAttribute("role", "img");
      chart.svg.setAttribute("aria-label", drawing.label);
      axes = chart.axes;
      patchChildren(holder, [chart.svg]);
      drawing.onDrawn(axes);
    } catch (failure) {
      // The chart of earlier inputs must not stay under the new title.
      console.error(failure);
      holder.replaceChildren();
      drawing.onDrawn(failure as Error);
    }
    lastTook = performance.now() - began;
  }

  // A slow chart is drawn in a task of its own, so that the answer's figures are painted first.
  function request() {
    if (dueSoon) return;
    behind = true;
    holder?.setAttribute("aria-busy", "true");
    dueSoon = inView || !holder?.firstChild;
    clearTimeout(timer);
    timer = setTimeout(paint, dueSoon ? 0 : CATCH_UP_MS);
    if (inView && lastTook > 0 && lastTook < QUICK_MS) requestAnimationFrame(paint);
  }

  return {
    show(next: Drawing) {
      drawing = next;
      if (!next.plot) holder?.replaceChildren();
      request();
    },
    attach(element: HTMLElement) {
      holder = element;
      warmUp();
      const stopWatching = watchInView(element, (seen) => {
        inView = seen;
        if (inView) paint();
      });
      // Asking for the width now would lay out the page once for each chart.
      const size = new ResizeObserver(() => {
        if (element.clientWidth === width) return;
        width = element.clientWidth;
        request();
      });
      size.observe(element);
      // A frame that was never scrolled to may not have been told its size.
      function paintForPrint() {
        width ||= element.clientWidth;
        paint();
      }
      window.addEventListener("beforeprint", paintForPrint);
      return () => {
        holder = undefined;
        stopWatching();
        size.disconnect();
        window.removeEventListener("beforeprint", paintForPrint);
      };
    },
  };
}

/** Keeps a chart drawn in `holder` at its width: promptly while in view, else when input has settled. */
export function useChart(holder: RefObject<HTMLElement | null>, drawing: Drawing, inputs: unknown[]): void {
  const painter = useMemo(createPainter, []);
  const { plot, label, compact, holdsAxes } = drawing;
  useLayoutEffect(() => painter.attach(holder.current as HTMLElement), []);
  useLayoutEffect(() => painter.show(drawing), [!plot, label, compact, holdsAxes, ...inputs]);
}
