/** What the planner keeps from one day to the next. It holds no sales. docs/daily-plan.md gives the format. */

import type { Measure, ReadOptions, SalesOptions } from "signal-newsvendor";
import * as v from "valibot";
import { settingsStrings as strings } from "../../../strings/data.js";

const FORMAT = "signal-newsvendor-planner";

export const termNames = [
  "price",
  "cost",
  "topUpCost",
  "leftoverValue",
  "pack",
  "target",
  "room",
  "standingOrder",
] as const;
export type TermName = (typeof termNames)[number];

/** A product's prices and limits. A target of 0 is none. */
export type Terms = { [Name in TermName]?: number | undefined };

/** How a file with these headings is read. */
export interface FileSettings {
  headings: string[];
  corrections: ReadOptions;
  columns: SalesOptions;
}

/** What is expected on a coming day: for one product, or else for all. */
export interface Expectation {
  date: string;
  condition: string;
  product?: string | undefined;
  value: number | string;
}

export interface Settings {
  file?: FileSettings | undefined;
  ordering: "daily" | "standing";
  goal: Measure | "profit";
  /** For every product that has no figure of its own. */
  all: Terms;
  products: (Terms & { name: string })[];
  /** The names of products that are not ordered by the sheet. */
  leftOff?: string[] | undefined;
  expected: Expectation[];
}

export const defaultSettings: Settings = {
  ordering: "daily",
  goal: "in-stock",
  all: {},
  products: [],
  expected: [],
};

const number = v.pipe(v.number(), v.finite());
const terms = Object.fromEntries(termNames.map((name) => [name, v.optional(number)]));
// The package checks a file's options when it is given them.
const options = v.looseObject({});
const schema = v.object({
  file: v.optional(v.object({ headings: v.array(v.string()), corrections: options, columns: options })),
  ordering: v.picklist(["daily", "standing"]),
  goal: v.picklist(["in-stock", "aggregate-fill", "average-fill", "profit"]),
  all: v.strictObject(terms),
  products: v.array(v.strictObject({ ...terms, name: v.string() })),
  leftOff: v.optional(v.array(v.string())),
  expected: v.array(
    v.object({
      date: v.string(),
      condition: v.string(),
      product: v.optional(v.string()),
      value: v.union([number, v.string()]),
    }),
  ),
});

export function writeSettings(settings: Settings): string {
  return `${JSON.stringify({ format: FORMAT, version: 1, ...settings }, null, 2)}\n`;
}

/** Whether a file that starts with this text is meant as settings. */
export const looksLikeSettings = (start: string) => /^\s*\{/.test(start) && start.includes(FORMAT);

/** Throws an error that says what is wrong. */
export function readSettings(text: string): Settings {
  let saved: { version?: unknown } | null;
  try {
    saved = JSON.parse(text);
  } catch {
    throw new Error(strings.cutShort);
  }
  if (saved?.version !== 1) throw new Error(strings.otherVersion);
  const result = v.safeParse(schema, saved, { abortEarly: true });
  if (!result.success) throw new Error(strings.damaged(v.getDotPath(result.issues[0]) ?? ""));
  return result.output as Settings;
}

/** The settings with some terms changed, for products by name or, under `undefined`, for all. */
export function withTerms(settings: Settings, changes: [name: string | undefined, terms: Terms][]): Settings {
  const products = new Map(settings.products.map((product) => [product.name, product]));
  let { all } = settings;
  for (const [name, change] of changes) {
    if (name === undefined) all = { ...all, ...change };
    else products.set(name, { name, ...products.get(name), ...change });
  }
  return { ...settings, all, products: [...products.values()] };
}
