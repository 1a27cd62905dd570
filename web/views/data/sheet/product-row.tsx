import type { PlannedDay } from "signal-newsvendor";
import { sheetStrings as strings } from "../../../strings/order-sheet.js";
import { exact } from "../../../text/format.js";
import { shortDate } from "../dates.js";
import type { TermName, Terms } from "../settings/settings.js";
import { TermField } from "../settings/term-field.js";
import type { Product } from "./use-products.js";
import type { Week } from "./week.js";
import { recordInWords, standingOrders } from "./wording.js";

/** The sheet's columns: the name, perhaps the standing order, the days, the terms and the record. */
export interface Layout {
  week: Week;
  standing: boolean;
  terms: TermName[];
}

export const columnCount = ({ week, standing, terms }: Layout) =>
  2 + Number(standing) + week.dates.length + terms.length;

function StandingCell({ next }: { next: PlannedDay[] }) {
  const [first, ...later] = standingOrders(next);
  return (
    <td class="standing" data-label={strings.standing}>
      {first && exact(first.commitment)}
      {later.map(({ date, commitment }) => (
        <small key={date}>{strings.from(exact(commitment), shortDate(date ?? ""))}</small>
      ))}
    </td>
  );
}

function OrderCell({ day, standing }: { day: PlannedDay | undefined; standing: boolean }) {
  const topUp = day && standing ? day.order - day.commitment : 0;
  return (
    <td class="day">
      <span class="order">{day ? exact(day.order) : "…"}</span>
      {topUp > 0 && <small class="top-up">{`+${exact(topUp)}`}</small>}
    </td>
  );
}

interface Props {
  layout: Layout;
  product: Product;
  inherited: Terms;
  open: boolean;
  onToggle(): void;
}

export function ProductRow({ layout, product, inherited, open, onToggle }: Props) {
  const { week, standing, terms } = layout;
  const { item, own, outcome } = product;
  const plan = outcome?.plan;
  const [service, verdict] = plan ? recordInWords(plan, week.period) : [];
  return (
    <>
      <tr class={open ? "product open" : "product"}>
        <th scope="row">
          <button type="button" aria-expanded={open} onClick={onToggle}>
            {item.name}
          </button>
        </th>
        {standing && <StandingCell next={plan?.next ?? []} />}
        {outcome?.fault ? (
          <td class="fault field-error" colSpan={week.dates.length}>
            {outcome.fault}
          </td>
        ) : (
          week.dates.map((date, day) => <OrderCell key={date} day={plan?.next[day]} standing={standing} />)
        )}
        {terms.map((name) => (
          <td key={name} class="term">
            <TermField name={name} product={item.name} own={own} inherited={inherited} />
          </td>
        ))}
        <td class="record">
          {service}
          <small>{verdict}</small>
        </td>
      </tr>
      {plan && plan.notes.length > 0 && (
        <tr class="product-notes">
          <td colSpan={columnCount(layout)}>{plan.notes.map(({ message }) => message).join(" ")}</td>
        </tr>
      )}
    </>
  );
}
