import type { PlannedDay } from "signal-newsvendor";
import { sheetStrings as strings } from "../../../strings/order-sheet.js";
import { exact } from "../../../text/format.js";
import { shortDate } from "../dates.js";
import { TermField } from "../settings/term-field.js";
import type { Layout, Row } from "./use-rows.js";
import { notesOf, recordInWords, standingOrders } from "./wording.js";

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

export function ProductRow({ row, open, onToggle }: { row: Row; open: boolean; onToggle(): void }) {
  const { item, own, outcome, layout, inherited } = row;
  const { week, standing, terms } = layout;
  const plan = outcome?.plan;
  const [service, verdict] = plan ? recordInWords(plan, week.period) : [];
  const notes = notesOf(plan);
  const letters = Math.max(3, ...(plan?.next ?? []).map(({ order }) => exact(order).length));
  return (
    <>
      <tr class={open ? "product open" : "product"} style={{ "--letters": letters }}>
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
      {notes && (
        <tr class="product-notes">
          <td colSpan={columnCount(layout)}>{notes}</td>
        </tr>
      )}
    </>
  );
}
