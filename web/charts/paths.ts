/** Many like shapes as one path with gaps: an element for each of a thousand would take too long to draw. */

import { line } from "@observablehq/plot";

export type Point = [x: number, y: number];
export const GAP: Point = [Number.NaN, Number.NaN];

/** A line of no length with round ends is a dot. */
export const manyDots = (points: Point[], colour: string, diameter: number) =>
  line(
    points.flatMap((point) => [point, point, GAP]),
    { stroke: colour, strokeWidth: diameter, strokeLinecap: "round" },
  );
