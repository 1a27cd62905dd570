import type { Cell } from "./types/table.js";

/** "1 row", "1,204 rows". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function quoted(cell: Cell): string {
  const text = String(cell);
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}

/** The first few of `count` items. */
export function listed(items: readonly (string | number)[], shown = 5, count = items.length): string {
  return items.slice(0, shown).join(", ") + (count > shown ? ", …" : "");
}

/** A figure for a glimpse: "0.25", "4.5", "38", "1,200". */
export function roughly(value: number): string {
  const rounded = Number(value.toPrecision(Math.abs(value) < 100 ? 2 : 3));
  return Math.abs(rounded) < 1000 ? String(rounded) : rounded.toLocaleString("en");
}
