/** Numbers that a person would put in a question. */

/** Without the dust of binary fractions. */
export const tidy = (value: number): number => Number(value.toPrecision(12));

/** The largest of …, 0.1, 0.5, 1, 5, 10, … that is at most `most`. */
export function roundStep(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most));
  return tidy(5 * power <= most ? 5 * power : power);
}

/** To a multiple of `step`; by default to a digit or two, as 0.35, 2.2, 6, 45 or 120. */
export function rounded(value: number, step: number = roundStep(Math.abs(value) / 6)): number {
  return step > 0 ? tidy(Math.round(value / step) * step) : value;
}

/** To about one digit, as 0.2, 0.9, 2.5, 4 or 25: for costs and spreads, which need not be told apart. */
export const roughly = (value: number): number => rounded(value, roundStep(Math.abs(value) / 3));

/** Shares of 1 in whole per cent, or finer where one would vanish. Equal weights stay equal. */
export function roundShares(weights: number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const shares = weights.map((weight) => weight / total);
  if (shares.every((share) => Math.abs(share * shares.length - 1) < 1e-3))
    return shares.map(() => 1 / shares.length);
  const step = Math.min(0.01, roundStep(Math.min(...shares.filter((share) => share > 0))));
  // Rounding the running sum keeps the whole at 1.
  let before = 0;
  return shares.map((share) => {
    const start = rounded(before, step);
    before += share;
    return rounded(rounded(before, step) - start, step);
  });
}
