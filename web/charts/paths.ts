/** Many like shapes as one path with gaps: an element for each of a thousand would take too long to draw. */

import { type AreaOptions, area, type LineOptions, line, type RenderFunction } from "@observablehq/plot";

export type Point = [x: number, y: number];
export const GAP: Point = [Number.NaN, Number.NaN];

function cornersOf(points: readonly Point[]): Point[] {
  let [left, right, low, high] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const point of points) {
    if (Number.isNaN(point[0] + point[1])) continue;
    left = Math.min(left, point[0]);
    right = Math.max(right, point[0]);
    low = Math.min(low, point[1]);
    high = Math.max(high, point[1]);
  }
  const first: Point = [left, low];
  return left <= right ? [first, [right, high]] : [];
}

type ToPixels = (value: number) => number;

function pathThrough(points: readonly Point[], x: ToPixels, y: ToPixels): string {
  let [path, command] = ["", "M"];
  for (const point of points) {
    const isGap = Number.isNaN(point[0] + point[1]);
    if (!isGap) path += `${command}${Math.round(10 * x(point[0])) / 10},${Math.round(10 * y(point[1])) / 10}`;
    command = isGap ? "M" : "L";
  }
  return path;
}

/** Plot is given only the points' extent, since it would copy them a dozen times. The scales must be linear. */
const through =
  (points: readonly Point[]): RenderFunction =>
  (index, scales, values, dimensions, context, next) => {
    const group = next?.(index, scales, values, dimensions, context) ?? null;
    group?.firstElementChild?.setAttribute(
      "d",
      pathThrough(points, scales.x as ToPixels, scales.y as ToPixels),
    );
    return group;
  };

export const longLine = (points: readonly Point[], style: LineOptions) =>
  line(cornersOf(points), { ...style, render: through(points) });

/** Shapes of one colour, each given by its outline. */
export function manyShapes(outlines: readonly Point[][], style: AreaOptions) {
  const points = outlines.flatMap((outline) => [...outline, GAP]);
  return area(cornersOf(points), { ...style, x1: "0", y1: "1", render: through(points) });
}

/** A line of no length with round ends is a dot. */
export const manyDots = (points: Point[], colour: string, diameter: number) =>
  longLine(
    points.flatMap((point) => [point, point, GAP]),
    { stroke: colour, strokeWidth: diameter, strokeLinecap: "round" },
  );
