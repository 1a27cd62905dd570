import { productStrings as strings } from "../../../strings/order-sheet.js";
import type { Settings } from "../settings/settings.js";
import { TermField } from "../settings/term-field.js";
import { hasPrices } from "../settings/terms.js";
import { useSettings } from "../settings/use-settings.js";
import type { Product } from "../sheet/use-products.js";
import type { Week } from "../sheet/week.js";
import { judgedRecord } from "../sheet/wording.js";
import { SalesFigure } from "./sales-figure.js";
import { ServiceFigure } from "./service-figure.js";
import { ShowFitted } from "./show-fitted.js";

/** What an open product shows: the evidence for its orders, and its rarer terms. */
export function ProductDetail({
  product,
  settings,
  week,
}: {
  product: Product;
  settings: Settings;
  week: Week;
}) {
  const { item, own, terms, outcome } = product;
  const { plan, scenario } = outcome ?? {};
  const record = plan && plan.replay.length > 0 ? judgedRecord(plan) : undefined;
  const field = { product: item.name, own, inherited: settings.all };
  const { change } = useSettings();
  function leaveOff({ currentTarget }: Event) {
    // The keyboard goes on from a neighbour.
    const group = (currentTarget as Element).closest("tbody");
    (group?.nextElementSibling ?? group?.previousElementSibling)?.querySelector("button")?.focus();
    change((now) => ({ ...now, leftOff: [...(now.leftOff ?? []), item.name] }));
  }
  return (
    <div class="stack">
      {plan && scenario && (
        <div class="columns">
          <SalesFigure item={item} plan={plan} period={week.period} />
          {record && (
            <ServiceFigure
              replay={plan.replay}
              record={record}
              target={scenario.target}
              period={week.period}
              priced={hasPrices(terms)}
            />
          )}
        </div>
      )}
      <div class="detail-foot">
        <TermField name="room" {...field} />
        {settings.ordering === "standing" && <TermField name="standingOrder" {...field} />}
        <button type="button" class="button" onClick={leaveOff}>
          {strings.leaveOff}
        </button>
        {plan && scenario && (
          <ShowFitted name={item.name} terms={terms} scenario={{ ...scenario, signals: plan.signals }} />
        )}
      </div>
    </div>
  );
}
