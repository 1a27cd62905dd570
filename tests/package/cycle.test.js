import { finish, InputError, load } from "signal-newsvendor";
import { expect, test } from "vitest";
import { chainExample, normal } from "../support/scenarios.js";

const calculator = await load();
const example = chainExample();
const fill = { ...example, target: { measure: "aggregate-fill", level: 0.95 } };
const state = { period: 3, misses: 1, signal: 1 };

function manySignals(count, chained) {
  const { transitions, ...rest } = example;
  const signals = Array.from({ length: count }, (_, i) => ({ name: `${i}`, demand: normal(50 + i, 15) }));
  const even = Array(count).fill(1 / count);
  if (chained) return { ...rest, signals, transitions: even.map(() => even) };
  return { ...rest, signals: signals.map((signal) => ({ ...signal, probability: 1 / count })) };
}

test("each side of the worked example picks its own commitment", () => {
  const { required, adaptive, stationary, warnings } = calculator.cycle(example, { periods: 30 });
  expect(required).toBe(24);
  expect(adaptive.commitment).toBeCloseTo(74.9, 1);
  expect(adaptive.profit).toBeCloseTo(188.0577, 3);
  expect(stationary).toMatchObject({ commitment: calculator.solve(example).commitment, interval: null });
  expect(stationary.chanceOfMeeting).toBeCloseTo(0.6081316, 6);
  expect(warnings).toEqual([]);
});

test("at the same confidence the adaptive policy earns more than the safe target", () => {
  const options = { periods: 30, confidence: 0.95 };
  const { adaptive } = calculator.cycle(example, options);
  expect(adaptive.chanceOfMeeting).toBeGreaterThanOrEqual(0.95);
  expect(adaptive.chanceOfMeeting).toBeLessThan(0.9501);
  expect(adaptive.profit).toBeGreaterThan(calculator.safeTarget(example, options).profit + 9);
  const at = (commitment) => calculator.cycle({ ...example, commitment }, options).adaptive;
  expect(at(adaptive.commitment)).toEqual(adaptive);
  for (const step of [-0.5, 0.5]) expect(at(adaptive.commitment + step).profit).toBeLessThan(adaptive.profit);
  expect(calculator.cycle(example, { periods: 30 }).adaptive).not.toHaveProperty("penalty");
});

test("at a confidence, a long tail calls for no absurd order, and the orders give the chance reported", () => {
  const signals = [{ name: "A", probability: 1, demand: { family: "lognormal", mean: 100, sd: 100 } }];
  const scenario = { ...example, signals, transitions: undefined };
  const options = { periods: 7, confidence: 0.95 };
  const { adaptive } = calculator.cycle(scenario, options);
  expect(adaptive.profit).toBeGreaterThan(calculator.safeTarget(scenario, options).profit);
  let byMisses = [1];
  let meanOrder = 0;
  for (let period = 1; period <= 7; period++) {
    const states = byMisses.map((_, misses) => ({ period, misses, signal: 0 }));
    const next = Array(period + 1).fill(0);
    for (const [misses, { order, inStock }] of calculator
      .cycleOrders(scenario, { ...options, states })
      .entries()) {
      expect(order).toBeLessThan(600);
      next[misses] += byMisses[misses] * inStock;
      next[misses + 1] += byMisses[misses] * (1 - inStock);
      meanOrder += (byMisses[misses] * order) / 7;
    }
    byMisses = next;
  }
  expect(byMisses[0] + byMisses[1]).toBeCloseTo(adaptive.chanceOfMeeting, 10);
  expect(meanOrder).toBeCloseTo(adaptive.orders[0], 8);
});

test("with no top-up, the adaptive policy at a confidence is the safe target's order", () => {
  const flat = { ...example, economics: { ...example.economics, topUpCost: undefined } };
  const options = { periods: 30, confidence: 0.9 };
  const { commitment } = calculator.safeTarget(flat, options);
  expect(calculator.cycle(flat, options).adaptive.commitment).toBeCloseTo(commitment, 2);
});

test("a shelf too small for a guarantee allows the confidence that the warning names", () => {
  const at = (confidence) => calculator.cycle({ ...example, maxOrder: 120 }, { periods: 30, confidence });
  const { adaptive, warnings } = at(0.99);
  expect(adaptive).toBeNull();
  const best = Number(warnings[0].message.match(/at most ([\d.]+)%/)[1]) / 100;
  expect(at(best).adaptive.chanceOfMeeting).toBeGreaterThanOrEqual(best);
  expect(at(best + 0.001).adaptive).toBeNull();
});

test("a fill target has no adaptive policy, and a chance that its seed decides", () => {
  const [first, again, other] = [7, 7, 8].map((seed) => calculator.cycle(fill, { periods: 7, seed }));
  expect(first).toMatchObject({ adaptive: null, required: null });
  expect(again).toEqual(first);
  expect(other.stationary.chanceOfMeeting).not.toBe(first.stationary.chanceOfMeeting);
  const safe = calculator.safeTarget(fill, { periods: 7, confidence: 0.9 });
  expect(safe.level).toBeGreaterThan(0.95);
  expect(safe.chanceOfMeeting).toBeCloseTo(0.9, 3);
});

// tests/core/cycle_risk_test.cpp holds the native build to the same figures.
test("a seed gives the same path as the native build", () => {
  const options = { periods: 5, seed: 2011, policy: "adaptive" };
  const { periods } = calculator.simulateCycle({ ...example, commitment: 70 }, options);
  const near = (digits) => (value) => expect.closeTo(value, digits);
  expect(periods.map(({ signal }) => signal)).toEqual([0, 1, 0, 1, 0]);
  expect(periods.map(({ demand }) => demand)).toEqual(
    [59.7530123053, 54.2233693412, 52.4853697491, 60.4130255827, 29.33065838].map(near(8)),
  );
  expect(periods.map(({ order }) => order)).toEqual([80.4476, 145.1495, 76.1798, 123.823, 70].map(near(3)));
});

test.each([
  ["cycle", { periods: 365 }],
  ["cycle", { periods: 365, confidence: 0.9 }],
  ["safeTarget", { periods: 365 }],
  ["cycleOrders", { periods: 365, states: [state] }],
  ["cycleCurve", { periods: [5, 365], commitments: [0, 60] }],
  ["simulateCycle", { periods: 365, policy: "adaptive" }],
])("%s as a task gives the same answer, beside tasks that are dropped", (name, options) => {
  const scenario = { ...example, commitment: 70 };
  const start = () => calculator[`${name}Task`](scenario, options);
  const [dropped, task] = [start(), start()];
  dropped.next();
  const shares = [task.next().value];
  dropped.return();
  const later = start();
  later.next();
  let step = task.next();
  for (; !step.done; step = task.next()) shares.push(step.value);
  expect(shares).toEqual(shares.toSorted((left, right) => left - right));
  expect(shares.at(-1)).toBeLessThanOrEqual(1);
  expect(step.value).toEqual(calculator[name](scenario, options));
  expect(finish(later)).toEqual(step.value);
});

const asking = (change) => ({ periods: 5, states: [{ ...state, ...change }] });

test.each([
  ["cycle", example, undefined, "invalid", "periods"],
  ...[0, -3, 2.5, Number.NaN, "30"].map((periods) => ["cycle", example, { periods }, "invalid", "periods"]),
  ...[1101, 2 ** 32 + 5, Infinity].map((periods) => ["cycle", example, { periods }, "too-large", "periods"]),
  ["cycle", example, { periods: 5, days: 5 }, "invalid", "days"],
  ["cycle", example, { periods: 5, seed: -1 }, "invalid", "seed"],
  ["cycle", { ...example, target: undefined }, { periods: 5 }, "invalid", "target"],
  ["cycle", { ...example, maxOrder: 60 }, { periods: 5 }, "infeasible", "target.level"],
  ["cycle", manySignals(1000), { periods: 1100 }, "too-large", "periods"],
  ["safeTarget", manySignals(40, true), { periods: 1100 }, "too-large", "periods"],
  ["safeTarget", example, { periods: 5, confidence: 95 }, "invalid", "confidence"],
  ["cycle", fill, { periods: 5, confidence: 0 }, "invalid", "confidence"],
  ["simulateCycle", example, { periods: 5, confidence: 1 }, "invalid", "confidence"],
  ["cycleOrders", example, { ...asking({}), confidence: 95 }, "invalid", "confidence"],
  [
    "cycleOrders",
    { ...example, maxOrder: 120 },
    { ...asking({}), confidence: 0.99 },
    "infeasible",
    "maxOrder",
  ],
  ["cycleOrders", fill, asking({}), "invalid", "target.measure"],
  ["cycleOrders", { ...example, maxOrder: 200 }, asking({}), "infeasible", "maxOrder"],
  ["cycleOrders", example, asking({ period: 6 }), "invalid", "states[0].period"],
  ["cycleOrders", example, asking({ misses: 3 }), "invalid", "states[0].misses"],
  ["cycleOrders", example, asking({ signal: 2 }), "invalid", "states[0].signal"],
  ["cycleOrders", example, { periods: 5, states: Array(5001).fill(state) }, "too-large", "states"],
  ["cycleCurve", example, { periods: [], commitments: [1] }, "invalid", "periods"],
  ["cycleCurve", example, { periods: [5], commitments: [1, -1] }, "invalid", "commitments[1]"],
  ["cycleCurve", example, { periods: [1100], commitments: Array(900).fill(1) }, "too-large", "commitments"],
  ["simulateCycle", example, { periods: 5, policy: "best" }, "invalid", "policy"],
  ["simulateCycle", example, { periods: 5, level: 90 }, "invalid", "level"],
])("bad input %# to %s is refused by name", (name, scenario, options, code, path) => {
  const call = () => calculator[name](scenario, options);
  expect(call).toThrow(InputError);
  expect(call).toThrow(expect.objectContaining({ code, path }));
});
