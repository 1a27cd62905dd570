import { expect, test } from "vitest";
import { withDecimals, withDigits } from "../../web/text/digits.ts";
import { tick } from "../../web/text/format.ts";
import { seeded } from "../support/seeded.js";

const { below, pick, uniform } = seeded(16);
// Numbers of few digits bring the halves and the carries.
const values = Array.from({ length: 1500 }, () => {
  const digits = pick([1 + below(9999), 5, 95, 995, 1005, 99_995, 1 + 9998 * uniform()]);
  return Number(`${pick(["", "-"])}${digits}e${below(16) - 6}`);
}).concat(0, -0, 1e-6, Number.NaN, Number.NEGATIVE_INFINITY);

function byIntl(options, numbers = values) {
  const { format } = new Intl.NumberFormat("en-US", { ...options, signDisplay: "negative" });
  return numbers.map((value) => format(value).replaceAll("-", "−").replace("E", "e"));
}

test.each([0, 1, 2, 3, 8])("%d decimals are written as Intl writes them", (count) => {
  const expected = byIntl({ minimumFractionDigits: count, maximumFractionDigits: count });
  expect(values.map((value) => withDecimals(value, count))).toEqual(expected);
});

test.each([1, 3, 8, 12])("%d digits are written as Intl writes them", (count) => {
  expect(values.map((value) => withDigits(value, count))).toEqual(
    byIntl({ maximumSignificantDigits: count }),
  );
});

test("so are extreme numbers, and ticks", () => {
  const extremes = [1e15, -9.996e20, 1.234e-7, -5e-300];
  const scientific = byIntl({ notation: "scientific", maximumSignificantDigits: 3 }, extremes);
  expect(extremes.map((value) => withDigits(value, 12))).toEqual(scientific);
  const ticks = [1e4, -25_000, 999_500, 1e6, 1.5e6, 1e9, 2.25e12, 5e14];
  expect(ticks.map(tick)).toEqual(byIntl({ notation: "compact", maximumSignificantDigits: 9 }, ticks));
  expect([0, 0.005, 1500].map(tick)).toEqual(["0", "0.005", "1,500"]);
});
