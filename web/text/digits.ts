/**
 * Numbers in digits, exactly as Intl.NumberFormat writes them in American English.
 * Intl itself would add a sixth to the wait for the first answer: its first use lists every locale.
 */

/** The shortest digits that stand for a number, and the power of ten of the first. */
function digitsOf(value: number): [string, number] {
  const [mantissa = "", exponent] = Math.abs(value).toExponential().split("e");
  return [mantissa.replace(".", ""), Number(exponent)];
}

/** Halves round away from zero. Negative `decimals` round to tens, hundreds and so on. */
export function withDecimals(value: number, decimals: number): string {
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "∞").replace("-", "−");
  const [digits, exponent] = digitsOf(value);
  const kept = exponent + 1 + decimals;
  const carry = digits.charAt(kept) >= "5" ? 1n : 0n;
  const units = BigInt(digits.padEnd(kept, "0").slice(0, Math.max(0, kept))) + carry;
  const text = decimals < 0 ? units + "0".repeat(-decimals) : String(units).padStart(decimals + 1, "0");
  const point = text.length - Math.max(0, decimals);
  const whole = text.slice(0, point).replace(/\B(?=(\d{3})+$)/g, ",");
  return `${value < 0 && units > 0 ? "−" : ""}${whole}${decimals > 0 ? "." : ""}${text.slice(point)}`;
}

/** At most `count` digits, with no zeros at the end of the decimals. A very large or small number is as 1.23e15. */
export function withDigits(value: number, count: number): string {
  if (value === 0 || !Number.isFinite(value)) return withDecimals(value, 0);
  const [, exponent] = digitsOf(value);
  if (exponent < -6 || exponent >= 15) {
    return Number(value.toPrecision(3)).toExponential().replace("+", "").replaceAll("-", "−");
  }
  return withDecimals(value, count - 1 - exponent).replace(/\.0+$|(\.\d*[1-9])0+$/, "$1");
}
