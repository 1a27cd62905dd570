/** Round numbers, for figures that are put in words or moved by hand. */

/** The nearest multiple of a step, or with `Math.ceil` the next, with no floating-point dust. */
export function snap(value: number, step: number, round = Math.round): number {
  return Number((step * round(Number((value / step).toPrecision(12)))).toPrecision(12));
}

/** Whole units from 30 up, and three digits below that. */
export const lastDigit = (value: number) =>
  value >= 30 ? 1 : 10 ** (Math.floor(Math.log10(value || 1)) - 2);

/** A round step for moving a quantity of this size by hand: one to ten hundredths of it, and 1 where that will do. */
export function handStep(size: number): number {
  const decade = (part: number) => 10 ** Math.floor(Math.log10((size || 1) / part));
  return size >= 30 ? Math.max(1, decade(100)) : decade(30);
}
