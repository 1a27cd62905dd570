import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { SalesItem } from "signal-newsvendor";
import type { Settings, TermName, Terms } from "../settings/settings.js";
import { termColumns } from "../settings/terms.js";
import type { Product } from "./use-products.js";
import type { Week } from "./week.js";

/** As many as a slow phone draws without a pause that shows. */
const ROWS_A_FRAME = 5;

/** The sheet's columns: the name, perhaps the standing order, the days, the terms and the record. */
export interface Layout {
  week: Week;
  standing: boolean;
  terms: TermName[];
}

/** All that a product's row is drawn from. It stays the same object until one of these changes. */
export interface Row extends Pick<Product, "item" | "own" | "outcome"> {
  layout: Layout;
  inherited: Terms;
}

/** The rows to draw now. Where many change at once, they catch up a few to a frame, and are `lagging` meanwhile. */
export function useRows(week: Week, settings: Settings, products: Product[]) {
  const layout = useMemo(
    (): Layout => ({ week, standing: settings.ordering === "standing", terms: termColumns(settings) }),
    [week, settings.ordering, settings.goal],
  );
  const rows = useRef(new WeakMap<SalesItem, Row>()).current;
  const due = products
    .map(({ item, own, outcome }): Row => ({ item, own, outcome, layout, inherited: settings.all }))
    .filter((row) =>
      Object.entries(row).some(([key, value]) => rows.get(row.item)?.[key as keyof Row] !== value),
    );
  // A field must get back what was typed in it at once.
  const isEdited = ({ item, own }: Row) => Number(rows.has(item) && rows.get(item)?.own !== own);
  due.sort((a, b) => isEdited(b) - isEdited(a));
  // The first frame has enough to do with the card around them.
  const [started, drawAgain] = useState<object>();
  for (const row of due.splice(0, started ? ROWS_A_FRAME : 0)) rows.set(row.item, row);
  useEffect(() => {
    if (due.length > 0) drawAgain({});
  });
  return { layout, rows, lagging: due.length > 0 };
}
