import { readTable } from "signal-newsvendor";
import { bytesOf, calculator, dayAfter } from "./sales.js";

/** Made-up sales with no pattern that a reader could mistake for a calendar or a count. */
export const units = (day, scale = 1) => scale * (20 + ((day * day * 7 + day * 3) % 17));
export const total = (days, scale = 1) => range(days).reduce((sum, day) => sum + units(day, scale), 0);
export const range = (count) => [...Array(count).keys()];

/** A file with the lines that `linesOf(date, day)` gives for each of `days` days from 1 January 2024. */
export function daily(header, linesOf, days = 28) {
  const lines = range(days).flatMap((day) => linesOf(dayAfter(day), day) ?? []);
  return [header, ...lines].filter((line) => line !== undefined).join("\n");
}

/**
 * Reads a file, and takes at each question the choice whose label matches the next of `answers`, or else the first.
 * The result also has the questions `asked`, their `topics`, and each item's `[periods, total]` as `sales`.
 */
export async function read(file, { answers = [], options } = {}) {
  const table = await readTable(bytesOf(file));
  const asked = [];
  let reading = calculator.readSales(table, options);
  while (reading.questions.length) {
    const [question] = reading.questions;
    const wanted = answers[asked.length] ?? /./;
    if (asked.push(question) > 12) throw new Error(`The questions do not end: ${question.message}`);
    reading = calculator.readSales(table, question.choices.find(({ label }) => wanted.test(label)).options);
  }
  const sum = (item) => Number(item.units.reduce((a, b) => a + b).toPrecision(12));
  const sales = Object.fromEntries(reading.items.map((item) => [item.name, [item.units.length, sum(item)]]));
  return { ...reading, table, asked, topics: asked.map(({ topic }) => topic), sales };
}
