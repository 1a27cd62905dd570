/** Products' prices, pasted from a spreadsheet. Faults are thrown in the planner's words. */

import { finish, readTableTask } from "signal-newsvendor";
import { pasteStrings as strings } from "../../../strings/order-sheet.js";
import { parseNumber, parseShare, readersMark } from "../../../text/parse-number.js";
import type { TermName, Terms } from "./settings.js";
import { refusalOf } from "./terms.js";

/** The first that fits a heading names its column, so “Cost price” is a cost. */
const headingWords: [TermName, RegExp][] = [
  ["topUpCost", /top.?up/],
  ["leftoverValue", /left.?over(?! cost)|salvage|restwert|resi?du|rescate/],
  ["target", /target|service|ziel|ob[ji]+e[ct]+i[fv]|^meta$|doel/],
  [
    "cost",
    /^(?!.*left.?over).*(?:[ck]ost|purchase|buy|einkauf|^ek\b|wareneinsatz|co[uû]t|achat|revient|compra|custo|acquisto|inkoop|koszt|zakup|закуп|себест|原価|成本|원가)/,
  ],
  [
    "price",
    /price|sell|prei[sz]|^vk\b|verkauf|prix|vente|pre[cçz]+i?o|venta|pvp|prijs|pris|cena|цена|[価价]|가격/,
  ],
  ["pack", /pack|tray|batch|case|gebinde|blech|^lot[et]?o?$|colis|paquete|caja|caixa|confezione/],
];

interface PastedTerms {
  changes: [name: string, terms: Terms][];
  /** The names and headings that were not used. */
  unknownProducts: string[];
  unknownHeadings: string[];
}

const matchKey = (name: string) =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replaceAll("’", "'")
    .replace(/[\s_]+/g, " ")
    .trim();

function rowsOf(text: string) {
  const { columns, rowNumbers } = finish(readTableTask(new TextEncoder().encode(text), { headerRow: 0 }));
  return Array.from(rowNumbers, (number, row) => ({
    number,
    cells: columns.map(({ values, cells }) => String(values[cells[row] ?? 0])),
  }));
}

function figureOf(name: TermName, cell: string, row: number): number {
  const value = name === "target" ? parseShare(cell) : parseNumber(cell, readersMark);
  const fault = value === undefined ? strings.notANumber : refusalOf(name, value);
  if (value === undefined || fault) throw new Error(strings.badCell(row, cell, fault ?? ""));
  return value;
}

/** With no headings, the figures after a name are taken in the order of `sheetColumns`. */
export function readPastedTerms(text: string, products: string[], sheetColumns: TermName[]): PastedTerms {
  const rows = rowsOf(text);
  const named = new Map(products.map((name) => [matchKey(name), name]));
  const isProduct = (cell: string) => named.has(matchKey(cell));
  const nameAt = rows.find(({ cells }) => cells.some(isProduct))?.cells.findIndex(isProduct);
  if (nameAt === undefined) throw new Error(strings.noProducts(products[0] ?? ""));

  const first = rows[0]?.cells ?? [];
  const headed = !first.some((cell) => isProduct(cell) || parseNumber(cell) !== undefined);
  const columns = first.map((heading, at) => {
    if (at === nameAt) return undefined;
    return headed
      ? headingWords.find(([, words]) => words.test(matchKey(heading)))?.[0]
      : sheetColumns[at - nameAt - 1];
  });
  const twice = columns.findIndex((name, at) => name && columns.indexOf(name) < at);
  if (twice >= 0)
    throw new Error(strings.twoColumns(first[columns.indexOf(columns[twice])] ?? "", first[twice] ?? ""));
  if (!columns.some(Boolean)) throw new Error(strings.noColumns);

  const pasted: PastedTerms = {
    changes: [],
    unknownProducts: [],
    unknownHeadings: headed ? first.filter((heading, at) => heading && at !== nameAt && !columns[at]) : [],
  };
  for (const { number, cells } of rows.slice(headed ? 1 : 0)) {
    const written = cells[nameAt] ?? "";
    const product = products.includes(written) ? written : named.get(matchKey(written));
    if (product === undefined) {
      if (written) pasted.unknownProducts.push(written);
      continue;
    }
    const figures = columns.flatMap((name, at) =>
      name && cells[at] ? [[name, figureOf(name, cells[at], number)]] : [],
    );
    pasted.changes.push([product, Object.fromEntries(figures)]);
  }
  return pasted;
}
