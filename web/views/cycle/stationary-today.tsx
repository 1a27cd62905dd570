import type { Plan } from "signal-newsvendor";
import { Stat } from "../../parts/controls.js";
import { useApp } from "../../state/context.js";
import { useTask } from "../../state/use-task.js";
import { planNames, todayStrings as words } from "../../strings/cycle.js";
import { percent } from "../../text/format.js";
import { unitsOf } from "../plan/shared.js";
import { higherPlan, type Study } from "./study.js";
import { splitText, useSignalChoice } from "./today.js";

function OrderOf({ study, label, plan, index }: { study: Study; label: string; plan: Plan; index: number }) {
  const signal = plan.signals[index];
  if (!signal) return null;
  const units = unitsOf(study.plan);
  const [low, high] = signal.mix ?? [];
  return low && high ? (
    <Stat
      label={label}
      value={words.either(units(low.order), units(high.order))}
      note={words.mix(percent(high.share, 0), units(high.order))}
    />
  ) : (
    <Stat
      label={label}
      name="today"
      value={units(signal.order)}
      note={splitText(study, signal.order, plan.commitment)}
    />
  );
}

/** Today's order where there is no adaptive policy. */
export function StationaryToday({ study }: { study: Study }) {
  const { ask } = useApp();
  const { index, field } = useSignalChoice(study);
  const { scenario, target } = study;
  const safe = higherPlan(study);
  const task = useTask(
    safe ? () => ask("solve", { ...scenario, target: { ...target, level: safe.level } }) : null,
    [study],
  );
  const safePlan = safe && task.value;
  return (
    <section class="card cycle-today">
      <h2>{words.title}</h2>
      <div class="cycle-today-fields">{field}</div>
      <div class="cycle-today-answer" role="status" aria-busy={task.busy}>
        <dl class="stats">
          <OrderOf study={study} label={planNames.stationary} plan={study.plan} index={index} />
          {safePlan && <OrderOf study={study} label={planNames.safe} plan={safePlan} index={index} />}
        </dl>
        <p>{words.stationary}</p>
      </div>
    </section>
  );
}
