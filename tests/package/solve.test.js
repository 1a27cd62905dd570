import { InputError, load, parseScenario } from "signal-newsvendor";
import { expect, test } from "vitest";
import { temperatureExample, workedExample } from "../support/scenarios.js";

const calculator = await load();

function errorOf(work) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error;
  }
  throw new Error("Nothing was thrown.");
}

test("a plan is plain data, with null for what does not exist and no key for what does not apply", () => {
  const scenario = workedExample();
  delete scenario.economics.topUpCost;
  const plan = calculator.solve(scenario);
  expect(JSON.parse(JSON.stringify(plan))).toStrictEqual(plan);
  expect(plan).toMatchObject({ method: "smooth", orderStep: null, warnings: [] });
  expect(plan.signals[0].orderUpTo).toBeNull();
  expect(plan.signals[0]).not.toHaveProperty("mix");
  expect(plan.signals[0]).not.toHaveProperty("x");
});

test("a plan that mixes gives both orders, and their mean as the order", () => {
  const { signals } = calculator.solve({ ...workedExample(), orderStep: 12 });
  const [mixing, ...others] = signals.filter(({ mix }) => mix);
  expect(others).toEqual([]);
  const [low, high] = mixing.mix;
  expect(high.order - low.order).toBe(12);
  expect(low.order * low.share + high.order * high.share).toBeCloseTo(mixing.order, 10);
});

test("a continuous signal is sampled from end to end, with pairs inside a mixture", () => {
  const { signals } = calculator.solve(temperatureExample());
  expect([signals[0].x, signals.at(-1).x]).toEqual([-5, 35]);
  expect(signals.reduce((sum, { probability }) => sum + probability, 0)).toBeCloseTo(1, 12);
  expect(signals[0].sales + signals[0].lostSales).toBeCloseTo(45, 10);
  expect(signals.at(-1).sales + signals.at(-1).lostSales).toBeCloseTo(162.5, 10);
});

test("demand along a continuous signal is the demand that the plan was made for", () => {
  const scenario = temperatureExample();
  const { demand } = scenario.continuousSignal;
  const { sales, lostSales } = calculator.solve(scenario).signals[30];
  expect(calculator.demandShape(calculator.demandAt(demand, 0.3)).mean).toBeCloseTo(sales + lostSales, 10);
  const gamma = { family: "gamma", mean: [40, 80], sd: 9 };
  expect(calculator.demandAt(gamma, 0.25)).toStrictEqual({ family: "gamma", mean: 50, sd: 9 });
  expect(errorOf(() => calculator.demandAt(gamma, 25)).path).toBe("share");
  expect(errorOf(() => calculator.demandAt({ ...gamma, sd: Infinity }, 0)).path).toBe("demand.sd");
});

test("topping up starts where the median of demand passes the commitment, or in packs half a pack later", () => {
  // Under- and overage are both 3, so the best order is the median, 50 + 10 x, or the nearest pack to it.
  const demand = { family: "normal", mean: [50, 150], sd: 10 };
  const scenario = {
    version: 1,
    economics: { price: 6, commitCost: 2, topUpCost: 3 },
    continuousSignal: { name: "x", min: 0, max: 10, demand },
    commitment: 83.37,
  };
  const thresholds = (change) => calculator.solve({ ...scenario, ...change }).thresholds;
  expect(thresholds({})).toEqual([expect.closeTo(3.337, 6)]);
  expect(thresholds({ orderStep: 5 })).toEqual([expect.closeTo(3.587, 6)]);
  const falling = { ...scenario.continuousSignal, demand: { ...demand, mean: [150, 50] } };
  expect(thresholds({ continuousSignal: falling })).toEqual([expect.closeTo(6.663, 6)]);
  expect(thresholds({ commitment: 200 })).toBeUndefined();
});

test.each([2, 5])(
  "one signal with no target is in stock at the critical ratio (commitment cost %d)",
  (commitCost) => {
    const { target, ...scenario } = workedExample();
    scenario.signals = [{ ...scenario.signals[0], probability: 1 }];
    Object.assign(scenario.economics, { commitCost, shortagePenalty: 1 });
    const { criticalRatio, service } = calculator.solve(scenario);
    const cost = Math.min(commitCost, 3);
    expect(criticalRatio).toEqual({ underage: 7 - cost, overage: cost + 1, ratio: (7 - cost) / 8 });
    expect(service.inStock).toBeCloseTo(criticalRatio.ratio, 10);
  },
);

test("a proposal has an outcome even where no plan meets the target", () => {
  const proposal = { commitment: 60, orders: [60, 90] };
  const { best, gap, ...evaluated } = calculator.evaluate(workedExample(), proposal);
  expect(calculator.outcome({ ...workedExample(), maxOrder: 90 }, proposal)).toStrictEqual(evaluated);
});

test("names come back as they were given, and the scenario is left alone", () => {
  const scenario = workedExample();
  scenario.signals[0].name = "雨 ☔ 🥐 </script>\u0000";
  const before = structuredClone(scenario);
  expect(calculator.solve(scenario).signals[0].name).toBe(before.signals[0].name);
  expect(scenario).toStrictEqual(before);
});

test.each([
  ["economics.price", /“six”.*Enter a number/, (s) => Object.assign(s.economics, { price: "six" })],
  ["economics.price", /NaN/, (s) => Object.assign(s.economics, { price: Number.NaN })],
  ["economics.price", /finite/, (s) => Object.assign(s.economics, { price: Number.POSITIVE_INFINITY })],
  ["economics.salvge", /not known.*leftoverCost/, (s) => Object.assign(s.economics, { salvge: 1 })],
  ["economics.commitCost", /missing/, (s) => delete s.economics.commitCost],
  ["target.measure", /in-stock, aggregate-fill/, (s) => Object.assign(s.target, { measure: "fill" })],
  ["target.level", /give 0\.8/, (s) => Object.assign(s.target, { level: 80 })],
  ["signals[1].demand.family", /gamma/, (s) => Object.assign(s.signals[1].demand, { family: "gaussian" })],
  [
    "signals[1].demand",
    /null\. Give an object with a family/,
    (s) => Object.assign(s.signals[1], { demand: null }),
  ],
  [
    "signals[1].demand.components[0].demand",
    /40\. Give an object with a family/,
    (s) =>
      Object.assign(s.signals[1], { demand: { family: "mixture", components: [{ weight: 1, demand: 40 }] } }),
  ],
  ["version", /newer/, (s) => Object.assign(s, { version: 2, somethingNew: true })],
  ["transitions", /no rows/, (s) => Object.assign(s, { transitions: [] })],
])("an error names %s and its cure, and the next call works", (path, message, spoil) => {
  const scenario = workedExample();
  spoil(scenario);
  expect(errorOf(() => calculator.solve(scenario))).toMatchObject({
    code: "invalid",
    path,
    message: expect.stringMatching(message),
  });
  expect(calculator.solve(workedExample()).commitment).toBeCloseTo(71.159, 3);
});

test("what is too large is refused before it is read", () => {
  // Sparse arrays have a length but take no memory, so anything that copied them would fail here.
  const table = { family: "table", values: new Array(2 ** 31) };
  for (const part of [
    { signals: new Array(2 ** 31) },
    { transitions: [new Array(2 ** 31)] },
    { signals: [{ name: "", probability: 1, demand: table }] },
    {
      signals: [{ name: "", probability: 1, demand: { family: "mixture", components: new Array(2 ** 31) } }],
    },
  ]) {
    expect(errorOf(() => calculator.solve({ ...workedExample(), ...part })).code).toBe("too-large");
  }
});

test("the largest scenario within the limits is solved", () => {
  const signals = Array.from({ length: 1000 }, (_, signal) => ({
    name: `${signal}`,
    probability: 0.001,
    demand: { family: "table", values: Array.from({ length: 100 }, (_, row) => (row * 7 + signal) % 211) },
  }));
  const plan = calculator.solve({ ...workedExample(), signals });
  expect(plan.service.inStock).toBeCloseTo(0.8, 10);
  expect(plan.upperBound).toBeCloseTo(plan.profit, 5);
});

test("whatever is put in place of any part of a scenario, only InputError comes out", () => {
  const oddities = [null, undefined, -1, 0, 1e-300, 1e-14, 1e14, 1e300, "", "1", true, [], [1, 2], [[]], {}];
  const everyFamily = [
    { family: "triangular", min: 1, mode: 2, max: 5 },
    { family: "beta", min: 1, max: 5, alpha: 2, beta: 3 },
    { family: "truncated-normal", mean: 3, sd: 2, min: 1, max: 9 },
    { family: "binomial", trials: 9, chance: 0.5 },
    { family: "negative-binomial", mean: 3, sd: 2 },
    { family: "table", values: [1, 4], weights: [1, 2] },
    ...["lognormal", "gamma", "weibull"].map((family) => ({ family, mean: 3, sd: 2 })),
  ].map((demand) => ({ ...workedExample(), signals: [{ name: "", probability: 1, demand }] }));
  const limits = {
    transitions: [
      [0.2, 0.8],
      [1, 0],
    ],
    minCommitment: 1,
    maxOrder: 500,
    orderStep: 2,
    randomize: false,
  };
  const chain = { ...workedExample(), ...limits };
  for (const signal of chain.signals) delete signal.probability;
  let refused = 0;
  const spoilEach = (scenario, part) => {
    for (const [key, original] of Object.entries(part)) {
      for (const oddity of oddities) {
        part[key] = oddity;
        try {
          calculator.solve(scenario);
        } catch (error) {
          expect(error, JSON.stringify(scenario)).toBeInstanceOf(InputError);
          refused++;
        }
      }
      part[key] = original;
      if (original && typeof original === "object") spoilEach(scenario, original);
    }
  };
  for (const scenario of [chain, temperatureExample(), ...everyFamily]) spoilEach(scenario, scenario);
  for (const oddity of oddities) errorOf(() => parseScenario(oddity));
  expect(refused).toBeGreaterThan(2000);
}, 60_000);

test("a search too large to finish says so, and bounds what it may have missed", () => {
  // Every topped-up unit loses the same and serves the same, so the best plan is a subset sum.
  const signals = [0.1234, 0.1345, 0.1456, 0.2965, 0.2].map((share, index) => ({
    name: `${index}`,
    probability: share / 0.9 + 1e-5 * Math.sqrt(index + 2),
    demand: { family: "constant", value: 2000 + 111 * index },
  }));
  const plan = calculator.solve({
    version: 1,
    economics: { price: 3, commitCost: 4, topUpCost: 4 },
    target: { measure: "aggregate-fill", level: 0.01 },
    signals,
    randomize: false,
  });
  expect(plan.warnings.map(({ code }) => code)).toEqual(["stopped-early"]);
  expect(plan.service.aggregateFill).toBeGreaterThanOrEqual(0.01);
  expect(plan.upperBound).toBeGreaterThan(plan.profit);
  expect(plan.upperBound - plan.profit).toBeLessThan(1e-4 * Math.abs(plan.profit));
});

test("a name comes back as it went in, whatever its letters and length", () => {
  const names = ["", "a\0b", "\uFEFFBrötchen", "雨 🌧", "x".repeat(20_000), "é".repeat(20_000)];
  const signals = names.map((name) => ({ name, probability: 1 / 6, demand: { family: "poisson", mean: 5 } }));
  const plan = calculator.solve({ version: 1, economics: { price: 3, commitCost: 1 }, signals });
  expect(plan.signals.map(({ name }) => name)).toEqual(names);
});
