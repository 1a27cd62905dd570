import type { Signal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import {
  pasteStrings,
  recordStrings,
  sheetStrings as strings,
  termLabels,
} from "../../../strings/order-sheet.js";
import { exact } from "../../../text/format.js";
import { daysBetween, shortDate, today, weekdayOf } from "../dates.js";
import { ProductDetail } from "../product/product-detail.js";
import type { Settings, Terms } from "../settings/settings.js";
import { TermField } from "../settings/term-field.js";
import { termColumns } from "../settings/terms.js";
import { ConditionRow } from "./condition-row.js";
import { columnCount, type Layout, ProductRow } from "./product-row.js";
import type { Product } from "./use-products.js";
import type { Week } from "./week.js";

function Headings({ week, standing, terms }: Layout) {
  const isDaily = week.period === "day";
  return (
    <thead>
      <tr>
        <th scope="col">{strings.product}</th>
        {standing && (
          <th scope="col" class="standing">
            {strings.standing}
          </th>
        )}
        {week.dates.map((date) => (
          <th key={date} scope="col" class="day">
            {isDaily && <small class="near no-print">{strings.nearDays[daysBetween(today(), date)]}</small>}
            {isDaily ? weekdayOf(date) : strings.periodOf[week.period]} <small>{shortDate(date)}</small>
          </th>
        ))}
        {terms.map((name) => (
          <th key={name} scope="col" class="term">
            {termLabels[name]}
          </th>
        ))}
        <th scope="col" class="record">
          {recordStrings.heading}
        </th>
      </tr>
    </thead>
  );
}

function ConditionRows({ layout, product }: { layout: Layout; product?: string }) {
  const { week, standing, terms } = layout;
  const place = {
    week,
    before: 1 + Number(standing),
    rest: terms.length + 1,
    ...(product !== undefined && { product }),
  };
  const conditions = week.conditions.filter(({ shared }) => shared === (product === undefined));
  return (
    <>
      {conditions.map((condition) => (
        <ConditionRow key={condition.name} condition={condition} {...place} />
      ))}
    </>
  );
}

function ForAllProducts({ layout, all, onPaste }: { layout: Layout; all: Terms; onPaste(): void }) {
  return (
    <tbody class="for-all no-print">
      <tr class="all-products">
        <th scope="row" colSpan={columnCount(layout) - layout.terms.length - 1}>
          {strings.setForAll}
        </th>
        {layout.terms.map((name) => (
          <td key={name} class="term">
            <TermField name={name} own={all} />
          </td>
        ))}
        <td class="filler">
          <button type="button" class="link" onClick={onPaste}>
            {pasteStrings.title}
          </button>
        </td>
      </tr>
    </tbody>
  );
}

interface GroupProps {
  layout: Layout;
  product: Product;
  settings: Settings;
  open: Signal<string | undefined>;
}

function ProductGroup({ layout, product, settings, open }: GroupProps) {
  const { item, own, outcome, behind } = product;
  const isOpen = open.value === item.name;
  const hasEntries = settings.expected.some(
    ({ product: name, date }) => name === item.name && layout.week.dates.includes(date),
  );
  function toggle() {
    open.value = isOpen ? undefined : item.name;
  }
  // With hundreds of products, only those that change are drawn again.
  const row = useMemo(
    () => (
      <ProductRow
        layout={layout}
        product={product}
        inherited={settings.all}
        open={isOpen}
        onToggle={toggle}
      />
    ),
    [layout, item, own, outcome, settings.all, isOpen],
  );
  return (
    <tbody class={behind ? "stale" : undefined}>
      {row}
      {(isOpen || hasEntries) && <ConditionRows layout={layout} product={item.name} />}
      {isOpen && (
        <tr class="detail no-print">
          <td colSpan={columnCount(layout)}>
            <ProductDetail product={product} settings={settings} week={layout.week} />
          </td>
        </tr>
      )}
    </tbody>
  );
}

interface Props extends Pick<GroupProps, "settings" | "open"> {
  week: Week;
  products: Product[];
  onPaste(): void;
}

/** All products by the coming days. */
export function OrderTable({ week, products, settings, open, onPaste }: Props) {
  const layout = useMemo(
    () => ({ week, standing: settings.ordering === "standing", terms: termColumns(settings) }),
    [week, settings.ordering, settings.goal],
  );
  const orders = products.flatMap(({ outcome }) => outcome?.plan?.next.map(({ order }) => order) ?? []);
  const largest = orders.reduce((most, order) => Math.max(most, order), 0);
  return (
    <table
      class="orders"
      style={{ "--letters": Math.max(3, exact(largest).length) }}
      aria-label={strings.table}
    >
      <Headings {...layout} />
      <tbody>
        <ConditionRows layout={layout} />
      </tbody>
      <ForAllProducts layout={layout} all={settings.all} onPaste={onPaste} />
      {products.map((product) => (
        <ProductGroup
          key={product.item.name}
          layout={layout}
          product={product}
          settings={settings}
          open={open}
        />
      ))}
    </table>
  );
}
