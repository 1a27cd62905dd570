import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { SalesItem } from "signal-newsvendor";
import { awaitTurn } from "../../../parts/turns.js";
import type { Settings, TermName, Terms } from "../settings/settings.js";
import { termColumns } from "../settings/terms.js";
import type { Product } from "./use-products.js";
import type { Week } from "./week.js";

/** The rows of one turn: as many as a slow phone draws without a pause that shows, and more while frames are quick. */
const FEWEST_ROWS = 2;
const MOST_ROWS = 32;
const QUICK_FRAME_MS = 25;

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
  // A field must get back what was typed in it at once. Other rows wait for a turn.
  const isEdited = ({ item, own }: Row) => Number(rows.has(item) && rows.get(item)?.own !== own);
  due.sort((a, b) => isEdited(b) - isEdited(a));
  const [turn, setTurn] = useState({ count: FEWEST_ROWS, used: true, at: 0 });
  const edited = Math.min(FEWEST_ROWS, due.filter(isEdited).length);
  for (const row of due.splice(0, turn.used ? edited : turn.count)) rows.set(row.item, row);
  turn.used = true;
  const lagging = due.length > 0;
  useLayoutEffect(() => {
    if (!lagging) return;
    return awaitTurn(() => {
      const at = performance.now();
      const count = at - turn.at < QUICK_FRAME_MS ? turn.count + FEWEST_ROWS : Math.floor(turn.count / 2);
      setTurn({ count: Math.min(MOST_ROWS, Math.max(FEWEST_ROWS, count)), used: false, at });
    });
  }, [lagging, turn]);
  return { layout, rows, lagging };
}
