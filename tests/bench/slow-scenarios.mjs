/** The slowest kinds of scenario that a person might enter, found by a random search. The figures are made up. */

const economics = { price: 6, commitCost: 2, topUpCost: 3, leftoverCost: 1 };

/** Equally likely signals in whole units, whose means run evenly from `low` to `high`. */
function orderSheet(count, [low, high], demandOf, measure, level) {
  const signals = Array.from({ length: count }, (_, index) => ({
    name: `S${index + 1}`,
    probability: 1 / count,
    demand: demandOf(Math.round(low + ((high - low) * index) / (count - 1))),
  }));
  return { version: 1, economics, target: { measure, level }, signals, orderStep: 1, randomize: false };
}

function byTemperature(demand, level) {
  const distribution = { family: "normal", mean: 20, sd: 6 };
  const continuousSignal = { name: "Temperature", min: 5, max: 35, distribution, demand };
  return { version: 1, economics, target: { measure: "in-stock", level }, continuousSignal };
}

const spread = (family, share) => (mean) => ({ family, mean, sd: share * mean });
const halfYear = (mean) => ({
  family: "table",
  values: Array.from({ length: 26 }, (_, week) => Math.round(mean * (1 + 0.4 * Math.sin(week * mean)))),
});
const hundreds = [
  102, 119, 77.4, 128, 191, 104, 179, 169, 135, 163, 79.3, 69.5, 171, 145, 60.8, 134, 157, 81.7, 170, 194,
  63.3, 87.2, 152, 173, 95.4, 176, 168, 171,
];
const hump = (weight, mean, sd) => ({ weight, demand: { family: "normal", mean, sd } });

function twoHumps(count) {
  const demandOf = (index) => {
    const mean = 100 * hundreds[index % hundreds.length] + 150 * Math.floor(index / hundreds.length);
    return { family: "mixture", components: [hump(0.9, mean, 500), hump(0.1, 3 * mean, 700)] };
  };
  return orderSheet(count, [0, count - 1], demandOf, "in-stock", 0.95);
}

export const slowScenarios = {
  "Order sheet: 4 signals in the thousands": orderSheet(
    4,
    [2000, 5300],
    spread("gamma", 0.3),
    "in-stock",
    0.99,
  ),
  "Order sheet: 12 signals near 10,000": orderSheet(
    12,
    [7000, 18000],
    spread("lognormal", 0.3),
    "in-stock",
    0.98,
  ),
  "Order sheet: 28 signals near 10,000, at 99.5%": {
    ...orderSheet(
      28,
      [0, 27],
      (index) => spread("truncated-normal", 0.2)(100 * hundreds[index]),
      "in-stock",
      0.995,
    ),
    economics: { price: 2.2, commitCost: 1.12, topUpCost: 1.68 },
  },
  "Order sheet: 21 signals near 10,000, at 99.5%": {
    ...orderSheet(21, [5000, 19600], spread("gamma", 0.5), "in-stock", 0.995),
    economics: { price: 6, commitCost: 2, topUpCost: 2.5, leftoverCost: 1 },
  },
  "Order sheet: 7 signals of two humps": twoHumps(7),
  "Order sheet: 14 signals of two humps": twoHumps(14),
  "Order sheet: 28 signals of two humps": twoHumps(28),
  "Order sheet: 84 signals of two humps": twoHumps(84),
  "Order sheet: 84 signals, by fill rate": orderSheet(
    84,
    [400, 3500],
    spread("gamma", 0.25),
    "aggregate-fill",
    0.98,
  ),
  "Order sheet: 7 tables, by fill rate": orderSheet(7, [4001, 11000], halfYear, "aggregate-fill", 0.995),
  "Continuous signal: two humps": byTemperature(
    { family: "mixture", components: [hump(0.8, [1000, 4000], 200), hump(0.2, [3000, 8000], 300)] },
    0.9,
  ),
  "Continuous signal: two humps, by fill rate": {
    ...byTemperature(
      { family: "mixture", components: [hump(0.5, [13, 64], 3), hump(0.5, [39, 192], 4)] },
      0.9,
    ),
    target: { measure: "average-fill", level: 0.9 },
  },
  "Continuous signal: two humps, in whole units": {
    ...byTemperature(
      { family: "mixture", components: [hump(0.7, [55, 228], 5), hump(0.3, [88, 365], 7)] },
      0.95,
    ),
    orderStep: 1,
  },
  "Continuous signal: Poisson, 240 to 480": byTemperature({ family: "poisson", mean: [240, 480] }, 0.8),
  "Continuous signal: Poisson, 2,500 to 5,700, in sixes": {
    ...byTemperature({ family: "poisson", mean: [2500, 5700] }, 0.99),
    orderStep: 6,
  },
};
