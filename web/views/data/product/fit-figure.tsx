import { lineY, rectY, ruleY, text } from "@observablehq/plot";
import type { DemandShape, Fit } from "signal-newsvendor";
import { colours } from "../../../charts/colours.js";
import type { ChartSpec, LegendEntry } from "../../../charts/draw.js";
import { Figure, useShowsChart } from "../../../charts/figure.js";
import { useApp } from "../../../state/context.js";
import { mapInSteps } from "../../../state/slices.js";
import { useTask } from "../../../state/use-task.js";
import { fitStrings as strings } from "../../../strings/data.js";
import { demandStrings } from "../../../strings/inputs.js";
import { exact, quantity, shorten, tick } from "../../../text/format.js";

const MOST_PANELS = 16;
const PANEL = { width: 190, height: 118 };
/** The top of a panel is kept free for its name. */
const HEADROOM = 1.55;

const familyOf = (fit: Fit, index: number) =>
  demandStrings.families[fit.signals[index]?.demand.family ?? "constant"];

/** One signal's bars and curve, each panel scaled to its own peak. A table or a constant has no curve to add. */
function panelOf(fit: Fit, shape: DemandShape, index: number) {
  const bars = (fit.histograms[index] ?? []).map(({ from, to, share, soldOutShare }) => {
    return { from, to, all: share / (to - from), soldOut: soldOutShare / (to - from) };
  });
  const tallest = Math.max(...bars.map((bar) => bar.all));
  const hasCurve = !["table", "constant"].includes(fit.signals[index]?.demand.family ?? "");
  const curve = hasCurve ? shape.bins : [];
  const peak = Math.min(2 * tallest, Math.max(tallest, ...curve.map((bin) => bin.density)));
  return {
    bars: bars.map((bar) => ({ ...bar, index, all: bar.all / peak, soldOut: bar.soldOut / peak })),
    curve: curve.map(({ from, to, density }) => ({
      index,
      x: (from + to) / 2,
      y: Math.min(1, density / peak),
    })),
  };
}

function chartOf(fit: Fit, shapes: DemandShape[]): ChartSpec {
  const panels = shapes.map((shape, index) => panelOf(fit, shape, index));
  const bars = panels.flatMap((panel) => panel.bars);
  const curves = panels.flatMap((panel) => panel.curve).filter((point) => point.y > 0.004);
  const names = fit.groups.slice(0, shapes.length).map((group, index) => ({ ...group, index }));
  return ({ width }) => {
    const rows = Math.ceil(shapes.length / Math.max(2, Math.floor(width / PANEL.width)));
    const columns = Math.ceil(shapes.length / rows);
    type Placed = { index: number };
    const place = {
      fx: ({ index }: Placed) => index % columns,
      fy: ({ index }: Placed) => Math.floor(index / columns),
    };
    const label = { ...place, frameAnchor: "top-left", textAnchor: "start" } as const;
    const bar = { ...place, x1: "from", x2: "to", insetLeft: 0.25, insetRight: 0.25 };
    const letters = Math.floor(width / columns / 7.5);
    return {
      height: 56 + Math.max(170, rows * PANEL.height),
      marginTop: 8,
      marginLeft: 24,
      marginRight: 8,
      x: { label: strings.xAxis, ticks: width / columns / 60, tickFormat: tick },
      y: { domain: [0, HEADROOM], ticks: [], label: strings.yAxis, labelAnchor: "center" },
      fx: { axis: null, padding: 0.1 },
      fy: { axis: null, padding: 0.12 },
      marks: [
        rectY(bars, { ...bar, y: "all", fill: colours.faint, fillOpacity: 0.45 }),
        rectY(bars, { ...bar, y: "soldOut", fill: colours.topUp }),
        ruleY(names, { ...place, y: 0, stroke: colours.faint }),
        lineY(curves, {
          ...place,
          x: "x",
          y: "y",
          stroke: colours.accent,
          strokeWidth: 2,
          curve: "monotone-x",
        }),
        text(names, {
          ...label,
          text: ({ name }) => shorten(name, letters),
          fill: colours.ink,
          fontWeight: 600,
        }),
        text(names, {
          ...label,
          dy: 15,
          fontSize: 11,
          fill: colours.muted,
          text: ({ index, periods }) => strings.detail(familyOf(fit, index), periods),
        }),
      ],
    };
  };
}

function titleOf({ groups }: Fit): string {
  const [low, ...rest] = [...groups].sort((a, b) => a.mean - b.mean);
  const high = rest.at(-1);
  if (!low || !high) return strings.one(quantity(low?.mean));
  return strings.several(
    quantity(low.mean),
    shorten(low.name, 40),
    quantity(high.mean),
    shorten(high.name, 40),
  );
}

/** The fitted demand over each signal's histogram. */
export function FitFigure({ fit }: { fit: Fit }) {
  const { calculator } = useApp();
  function* draw() {
    const shapes = yield* mapInSteps(fit.signals.slice(0, MOST_PANELS), ({ demand }) =>
      calculator.demandShape(demand, { points: 48 }),
    );
    return chartOf(fit, shapes);
  }
  const task = useTask(useShowsChart("fit") ? draw : null, [fit]);
  const legend: LegendEntry[] = [
    { label: strings.observed, colour: colours.faint },
    { label: strings.fitted, colour: colours.accent, shape: "line" },
  ];
  if (fit.histograms.flat().some((bin) => bin.soldOutShare > 0)) {
    legend.splice(1, 0, { label: strings.soldOut, colour: colours.topUp });
  }
  const cut = fit.groups.length > MOST_PANELS ? ` ${strings.firstOnly(MOST_PANELS, fit.groups.length)}` : "";
  return (
    <Figure
      id="fit"
      title={titleOf(fit)}
      caption={strings.caption + cut}
      legend={legend}
      plot={task.value}
      inputs={[task.value]}
      task={task}
      table={() => ({
        columns: strings.columns.map((label, index) => (index === 1 ? { label, format: exact } : { label })),
        rows: fit.groups.map(({ name, periods, mean, sd }, index) => [
          name,
          periods,
          mean,
          sd,
          familyOf(fit, index),
        ]),
      })}
    />
  );
}
