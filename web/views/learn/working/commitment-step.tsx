import type { Margin } from "signal-newsvendor";
import { measureOf } from "../../../answer/service.js";
import { DataTable } from "../../../parts/data-table.js";
import { orderStepStrings, commitmentStepStrings as words } from "../../../strings/working.js";
import { Formula, figure, inColumn, result } from "./formula.js";
import { gainFormulas, gainOf, ifNormal, Line, meanOver, Step, type StepProps, weighted } from "./step.js";

type Props = StepProps & { margin: Margin };

function WithTopUp(props: Props) {
  const { scenario, plan, terms, rows, margin } = props;
  const { commitCost, topUpCost = 0 } = scenario.economics;
  const staying = rows.filter(({ order }) => order <= plan.commitment);
  const losses = weighted(props, staying, (row) => Math.min(0, row.margin ? gainOf(row.margin) : 0));
  const saving = `${figure(topUpCost)} − ${figure(commitCost)}`;
  return (
    <Step title={words.title} says={[words.margin]}>
      <Formula>{`c_2 − c_1;+ ${meanOver(props, "min(0, g_x(q))")}`}</Formula>
      <Line verdict={words.stops[margin.stop]}>
        <Formula>{`${saving};+ ${losses ?? figure(terms.unwanted)};= ${result(gainOf(margin))}`}</Formula>
      </Line>
    </Step>
  );
}

function WithoutTopUp(props: Props) {
  const { scenario, plan, rows, margin } = props;
  const priced = Boolean(plan.multiplier);
  const { rule, numbers, ratio } = gainFormulas(props);
  const covered = rows.length > 1 && weighted(props, rows, ({ inStock }) => inStock);
  const { service, slope, normal } = orderStepStrings;
  return (
    <Step
      title={words.title}
      says={[words.flat, priced && service, priced && slope[measureOf(scenario)]]}
      tip={ifNormal(props, normal)}
    >
      <Formula>{rule}</Formula>
      <Line verdict={words.stops[margin.stop]}>
        {covered && <Formula>{`F(q);= ${covered};= ${result(margin.cdf)}`}</Formula>}
        <Formula>{numbers(plan.commitment, margin)}</Formula>
        {!priced && margin.stop === "balanced" && <Formula>{ratio(margin)}</Formula>}
      </Line>
    </Step>
  );
}

function Rivals({ scenario, plan, rivals }: StepProps) {
  return (
    <Step
      title={words.title}
      says={[scenario.economics.topUpCost === undefined ? words.packs : words.search]}
    >
      <Line>
        <DataTable
          label={words.table}
          fileName="commitments-compared"
          columns={[
            {
              label: words.commitment,
              format: (at) => (at === plan.commitment ? words.chosen(result(at)) : result(at)),
            },
            { label: words.profit, format: inColumn([plan.profit]) },
          ]}
          rows={rivals.map(({ at, profit }) => [at, profit])}
        />
        {rivals.some(({ profit }) => profit === null) && <p class="hint">{words.misses}</p>}
      </Line>
    </Step>
  );
}

/** Why the commitment is no larger and no smaller. */
export function CommitmentStep(props: StepProps) {
  const { scenario, terms, rivals } = props;
  if (rivals.length > 0) return <Rivals {...props} />;
  if (!terms.commitment) return null;
  const Balance = scenario.economics.topUpCost === undefined ? WithoutTopUp : WithTopUp;
  return <Balance {...props} margin={terms.commitment} />;
}
