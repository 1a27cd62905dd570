import type { Signal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import type { SalesItem } from "signal-newsvendor";
import {
  pasteStrings,
  recordStrings,
  sheetStrings as strings,
  termLabels,
} from "../../../strings/order-sheet.js";
import { daysBetween, shortDate, today, weekdayOf } from "../dates.js";
import { ProductDetail } from "../product/product-detail.js";
import type { Settings, Terms } from "../settings/settings.js";
import { TermField } from "../settings/term-field.js";
import { ConditionRow } from "./condition-row.js";
import { columnCount, ProductRow } from "./product-row.js";
import type { Product } from "./use-products.js";
import type { Layout, Row } from "./use-rows.js";
import { isIdle } from "./wording.js";

/** Each group of rows has its own widths, since a change to the table's would restyle them all at once. */
const widths = ({ standing }: Layout) => (standing ? "with-standing" : "");

function Headings(layout: Layout) {
  const { week, standing, terms } = layout;
  const isDaily = week.period === "day";
  return (
    <thead class={widths(layout)}>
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
    <tbody class={`for-all no-print ${widths(layout)}`}>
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
  row: Row;
  product: Product;
  settings: Settings;
  open: Signal<string | undefined>;
}

function ProductGroup({ row, product, settings, open }: GroupProps) {
  const { item, layout, outcome } = row;
  const isOpen = open.value === item.name;
  const hasEntries = settings.expected.some(
    ({ product: name, date }) => name === item.name && layout.week.dates.includes(date),
  );
  function toggle() {
    open.value = isOpen ? undefined : item.name;
  }
  // With hundreds of products, only those that change are drawn again.
  const cells = useMemo(() => <ProductRow row={row} open={isOpen} onToggle={toggle} />, [row, isOpen]);
  const stale = product.behind || outcome !== product.outcome;
  return (
    <tbody
      class={`${stale ? "stale" : isIdle(outcome?.plan) ? "idle" : ""} ${isOpen ? "" : "shut"} ${widths(layout)}`}
    >
      {cells}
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
  layout: Layout;
  rows: WeakMap<SalesItem, Row>;
  products: Product[];
  onPaste(): void;
}

/** All products by the coming days. */
export function OrderTable({ layout, rows, products, settings, open, onPaste }: Props) {
  return (
    <table class="orders" aria-label={strings.table}>
      <Headings {...layout} />
      <tbody class={widths(layout)}>
        <ConditionRows layout={layout} />
      </tbody>
      <ForAllProducts layout={layout} all={settings.all} onPaste={onPaste} />
      {products.map((product) => {
        const row = rows.get(product.item);
        return (
          row && (
            <ProductGroup
              key={product.item.name}
              row={row}
              product={product}
              settings={settings}
              open={open}
            />
          )
        );
      })}
    </table>
  );
}
