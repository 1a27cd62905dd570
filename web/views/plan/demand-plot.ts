import { areaY, line, type PlotOptions, rect, ruleX, ruleY, text } from "@observablehq/plot";
import type { Demand, DemandShape, SignalOutcome } from "signal-newsvendor";
import { colours, halo } from "../../charts/colours.js";
import type { Frame } from "../../charts/draw.js";
import { demandChartStrings as words } from "../../strings/plan.js";
import { percent, shorten, tick } from "../../text/format.js";
import { ghostLine } from "./ghosts.js";
import { LETTER_WIDTH } from "./shared.js";

interface Shaped {
  signal: SignalOutcome;
  demand: Demand;
  shape: DemandShape;
}

export interface Ridge extends Shaped {
  name: string;
  /** Its place among the plan's signals. */
  index: number;
  ghosts: (Shaped & { colour: string })[];
}

const ROW_HEIGHT = 52;
const MARGINS = 50;
const LABEL_HEIGHT = 19;

export const ridgeColours = { covered: colours.accent, short: colours.bad };

export const ridgesHeight = (rows: number, frame: Frame) =>
  Math.max(frame.height, MARGINS + ROW_HEIGHT * rows);

/** A share of the way up the room that a row has for its curve. */
export const heightInRow = (row: number, share: number) => ({ y: share - row, dy: share * LABEL_HEIGHT });

const middleOf = ({ from, to }: DemandShape["bins"][number]) => (from + to) / 2;

/** The outline of a density from its bins, split at the order so that each side can have its colour. */
function outline({ shape, signal }: Ridge, height: (density: number) => number) {
  const points = shape.bins.map((bin) => ({ x: middleOf(bin), y: height(bin.density) }));
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return [];
  points.unshift({ ...first, x: shape.bins[0]?.from ?? 0 });
  points.push({ ...last, x: shape.bins.at(-1)?.to ?? 0 });
  const covered = points.filter(({ x }) => x <= signal.order);
  const short = points.slice(covered.length);
  const [left, right] = [covered.at(-1), short[0]];
  if (left && right) {
    const cut = {
      x: signal.order,
      y: left.y + ((right.y - left.y) * (signal.order - left.x)) / (right.x - left.x),
    };
    covered.push(cut);
    short.unshift(cut);
  }
  return [
    ...covered.map((point) => ({ ...point, fill: ridgeColours.covered })),
    ...short.map((point) => ({ ...point, fill: ridgeColours.short })),
  ];
}

/** One row per signal, each on its own vertical scale. Row i stands on y = −i. */
export function ridges(rows: Ridge[], frame: Frame): PlotOptions {
  const height = ridgesHeight(rows.length, frame);
  const room = 1 - LABEL_HEIGHT / ((height - MARGINS) / rows.length);
  const drawn = rows.map((row, index) => {
    const riseOf = ({ bins }: DemandShape) => {
      const peak = Math.max(...bins.map(({ density }) => density)) || 1;
      return (density: number) => -index + (0.94 * room * density) / peak;
    };
    return { row, base: -index, rise: riseOf(row.shape), riseOf };
  });
  const curves = drawn.flatMap(({ row, base, rise }) =>
    row.shape.discrete ? [] : outline(row, rise).map((point) => ({ ...point, base, z: base + point.fill })),
  );
  const bars = drawn.flatMap(({ row, base, rise }) =>
    (row.shape.discrete ? row.shape.bins : [])
      .filter(({ chance }) => chance > 0)
      .map(({ from, to, density }) => ({
        from: from + 0.08 * (to - from),
        to: to - 0.08 * (to - from),
        base,
        y: rise(density),
        fill: (from + to) / 2 <= row.signal.order * (1 + 1e-9) ? ridgeColours.covered : ridgeColours.short,
      })),
  );
  const orders = drawn.flatMap(({ row, base }) =>
    (row.signal.mix ?? [row.signal]).map(({ order }) => ({ order, base, top: base + room })),
  );
  const ghosts = drawn.flatMap(({ row, base, riseOf }) =>
    row.ghosts.map((ghost) => ({ ...ghost, row, base, rise: riseOf(ghost.shape) })),
  );
  const ghostOrders = ghosts.flatMap(({ signal, base, colour }) =>
    (signal.mix ?? [signal]).map(({ order }) => ({ order, base, top: base + room, colour })),
  );
  const ghostCurves = ghosts
    .filter(({ shape, row }) => shape.mean !== row.shape.mean || shape.sd !== row.shape.sd)
    .map(({ shape, rise, colour }) =>
      line(shape.bins, { ...ghostLine, x: middleOf, y: ({ density }) => rise(density), stroke: colour }),
    );
  const letters = Math.floor(frame.width / LETTER_WIDTH) - 18;
  const labels = drawn.map(({ row, base }) => ({
    y: base + room,
    name: rows.length > 1 ? shorten(row.name, letters) : "",
    service: words.inStock(percent(row.signal.inStock, 0)),
  }));
  const ticks = frame.width / 90;
  const above = { y: "y", dy: -8, ...halo };
  return {
    height,
    marginTop: 6,
    marginLeft: 12,
    x: { label: words.axis, grid: true, tickFormat: tick, ticks, zero: true, nice: 10, tickPadding: 10 },
    y: { axis: null, domain: [1 - rows.length, 1] },
    color: { type: "identity" },
    marks: [
      areaY(curves, { x: "x", y1: "base", y2: "y", z: "z", fill: "fill", fillOpacity: 0.55 }),
      rect(bars, { x1: "from", x2: "to", y1: "base", y2: "y", fill: "fill", fillOpacity: 0.65 }),
      ruleY(drawn, { y: "base", stroke: colours.faint }),
      ghostCurves,
      ruleX(ghostOrders, { ...ghostLine, x: "order", y1: "base", y2: "top" }),
      ruleX(orders, { x: "order", y1: "base", y2: "top", stroke: colours.ink, strokeWidth: 1.5 }),
      text(labels, { ...above, text: "name", frameAnchor: "left" }),
      text(labels, { ...above, text: "service", frameAnchor: "right", fill: colours.muted }),
    ],
  };
}
