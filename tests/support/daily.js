import { seeded } from "./seeded.js";

/** The paper's prices. With a top-up cost of 2, each day is ordered by itself. */
export const dailyTerms = (topUpCost) => ({
  version: 1,
  economics: { price: 6, commitCost: 2, topUpCost, leftoverCost: 1 },
  target: { measure: "in-stock", level: 0.9 },
});

/** Made-up sales of about `mean` a day, with weekends, seasons, holidays and weather. */
export function dailyItem(days, mean, seed = 1) {
  const { below } = seeded(seed);
  const byDay = (figure) => Array.from({ length: days }, (_, day) => figure(day));
  const holiday = byDay(() => Number(below(30) === 0));
  const rain = byDay(() => below(10));
  const temperature = byDay((day) => 12 + 10 * Math.sin(day / 58) + below(5));
  const expected = (day) =>
    (day % 7 > 4 || holiday[day] ? 1.5 : 0.8) * (1 + (temperature[day] - rain[day] - 10) / 100);
  const trials = 200;
  // Two hundred customers each take a share of the day's sales, or none.
  const chance = Math.min(mean, 20) / trials;
  const buyers = (day) =>
    Array.from({ length: trials }).filter(() => below(10_000) < 10_000 * chance * expected(day)).length;
  return {
    dates: byDay((day) => new Date(Date.UTC(2022, 0, 3 + day)).toISOString().slice(0, 10)),
    units: byDay((day) => Math.round((buyers(day) * mean) / (chance * trials))),
    drivers: { holiday, rain, temperature },
  };
}
