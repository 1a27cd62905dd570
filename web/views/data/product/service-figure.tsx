import { lineY, ruleY } from "@observablehq/plot";
import type { DailyRecord, PlannedDay, Target, TrackRecord } from "signal-newsvendor";
import { colours } from "../../../charts/colours.js";
import type { ChartSpec, LegendEntry } from "../../../charts/draw.js";
import { Figure } from "../../../charts/figure.js";
import { serviceInWords, recordStrings as strings } from "../../../strings/order-sheet.js";
import { fixed, level, money, percent } from "../../../text/format.js";
import type { Period } from "../dates.js";

interface Props {
  replay: PlannedDay[];
  record: DailyRecord;
  target: Target | undefined;
  period: Period;
  /** Money means nothing while the prices are assumed. */
  priced: boolean;
}

function chartOf({ replay, record: { runningService }, target }: Props): ChartSpec {
  const points = replay.map(({ date }, day) => ({
    date: new Date(date ?? ""),
    service: runningService[day],
  }));
  // The first few days swing between none and all, and would flatten the rest.
  const settled = [
    ...runningService.slice(Math.min(13, replay.length >> 1)),
    ...(target ? [target.level] : []),
  ];
  const lowest = Math.max(0, Math.floor(20 * Math.min(...settled) - 0.5) / 20);
  return ({ width, height }) => ({
    height: Math.min(height, 180),
    marginTop: 12,
    marginBottom: 40,
    x: { label: null, ticks: Math.min(replay.length, width / 110) },
    y: { label: null, domain: [lowest, 1], grid: true, ticks: 4, tickFormat: level },
    marks: [
      ruleY(target ? [target.level] : [], { stroke: colours.ink, strokeDasharray: "5 4" }),
      lineY(points, { x: "date", y: "service", stroke: colours.accent, strokeWidth: 2, clip: true }),
    ],
  });
}

const units = (value: number) => fixed(value, value < 1 ? 2 : 1);

function Comparison({ record, period, priced }: Props) {
  const row = (label: string, figure: (of: TrackRecord) => string) => (
    <tr>
      <th scope="row">{label}</th>
      <td>{figure(record.plan)}</td>
      <td>{figure(record.flat)}</td>
    </tr>
  );
  return (
    <table class="comparison" aria-label={strings.comparison}>
      <thead>
        <tr>
          <td />
          <th scope="col">{strings.plan}</th>
          <th scope="col">{strings.flat}</th>
        </tr>
      </thead>
      <tbody>
        {row(strings.serviceName(record.measure, period), ({ service }) => percent(service.value))}
        {row(strings.leftover(period), ({ leftover }) => units(leftover))}
        {row(strings.lostSales(period), ({ lostSales }) => units(lostSales))}
        {priced && row(strings.profit(period), ({ profit }) => money(profit.value))}
      </tbody>
    </table>
  );
}

/** Service so far against the target, and the replay beside one flat order. */
export function ServiceFigure(props: Props) {
  const { replay, record, target, period, priced } = props;
  const { measure, plan, fairGain, verdict, targetResult, soldOut, runningService } = record;
  const legend: LegendEntry[] = [{ label: strings.soFar, colour: colours.accent, shape: "line" }];
  if (target) legend.push({ label: strings.target(level(target.level)), colour: colours.ink, shape: "dash" });
  const estimated = soldOut.filter(Boolean).length;
  const remarks = [
    targetResult && strings.targetResults[targetResult],
    strings.longVerdicts[verdict],
    priced &&
      strings.gain(money(fairGain.value), money(fairGain.low), money(fairGain.high), period, Boolean(target)),
    estimated > 0 && strings.estimated(estimated, period),
  ];
  return (
    <Figure
      id="backtest"
      title={strings.title(serviceInWords[measure](percent(plan.service.value), period))}
      caption={strings.caption(replay.length, period)}
      legend={legend}
      plot={chartOf(props)}
      inputs={[record]}
      table={() => ({
        columns: [{ label: strings.date }, { label: strings.soFar, format: percent }],
        rows: replay.map(({ date }, day) => [date, runningService[day]]),
      })}
    >
      <Comparison {...props} />
      <p class="hint">{remarks.filter(Boolean).join(" ")}</p>
    </Figure>
  );
}
