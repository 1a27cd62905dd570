/** The lessons: a scenario, a change to try, and an explanation whose figures are solved for when it is read. */

import type { Calculator, Cycle, Demand, Scenario, Task } from "signal-newsvendor";
import { classicExample, markovExample, workedExample } from "../../../state/examples.js";
import type { PageState } from "../../../state/link.js";
import type { InputGroupId, ViewId } from "../../../state/options.js";
import { withValue } from "../../../state/paths.js";
import { lessonStrings as words } from "../../../strings/lessons.js";
import { exact, level, money, order, percent, quantity } from "../../../text/format.js";

export interface Lesson {
  /** Stands in people's links: never rename or remove one. */
  id: keyof typeof words;
  view: ViewId;
  scenario: Scenario;
  /** The change to try, and the group of inputs that must be open for it. Absent: it is made in the view. */
  change?: { group: InputGroupId; path: string; value: unknown };
  /** Paragraphs about the lesson's scenario, and about `tried`, which is that scenario after the change. */
  explain(calculator: Calculator, scenario: Scenario, tried: Scenario): string[] | Task<string[]>;
}

const poisson = (mean: number): Demand => ({ family: "poisson", mean });
const atLevel = (scenario: Scenario, share: number) => withValue(scenario, "target.level", share);

const classic: Lesson = {
  id: "classic",
  view: "plan",
  scenario: classicExample,
  change: { group: "costs", path: "economics.commitCost", value: 4 },
  explain(calculator, scenario, tried) {
    const { best, gap } = calculator.evaluate(scenario, { commitment: 100, orders: [100] });
    const dear = calculator.solve(tried);
    return words.classic.explain({
      ratio: percent(best.service.inStock),
      order: order(best.commitment),
      gain: money(gap),
      dearRatio: percent(dear.service.inStock),
      dearOrder: order(dear.commitment),
    });
  },
};

const signal: Lesson = {
  id: "signal",
  view: "trade-offs",
  scenario: workedExample,
  change: { group: "costs", path: "economics.topUpCost", value: 4 },
  explain(calculator, scenario, tried) {
    const { optimal, flat } = calculator.signalValue(scenario);
    const dear = calculator.signalValue(tried);
    return words.signal.explain({
      flatOrder: order(flat?.commitment ?? 0),
      flatWaste: order(flat?.signals[0]?.leftover ?? 0),
      commitment: order(optimal.commitment),
      topUpTo: order(optimal.signals[1]?.order ?? 0),
      worth: money(optimal.profit - (flat?.profit ?? 0)),
      dearCommitment: order(dear.optimal.commitment),
      dearWorth: money(dear.optimal.profit - (dear.flat?.profit ?? 0)),
    });
  },
};

const multiplier: Lesson = {
  id: "multiplier",
  view: "trade-offs",
  scenario: workedExample,
  change: { group: "target", path: "target.level", value: 0.81 },
  explain(calculator, scenario, tried) {
    const plan = calculator.solve(scenario);
    const point = (share: number) =>
      money((calculator.solve(atLevel(scenario, share)).multiplier ?? 0) / 100);
    return words.multiplier.explain({
      multiplier: quantity(plan.multiplier),
      estimate: money((plan.multiplier ?? 0) / 100),
      actual: money(plan.profit - calculator.solve(tried).profit),
      free: percent(calculator.serviceRange(scenario).freeLevel),
      at95: point(0.95),
      at99: point(0.99),
    });
  },
};

const measures: Lesson = {
  id: "measures",
  view: "trade-offs",
  scenario: atLevel(workedExample, 0.95),
  change: { group: "target", path: "target.measure", value: "aggregate-fill" },
  explain(calculator, scenario, tried) {
    const [inStock, fill] = [calculator.solve(scenario), calculator.solve(tried)];
    return words.measures.explain({
      fillOfInStock: percent(inStock.service.aggregateFill),
      inStockOfFill: percent(fill.service.inStock),
      gain: money(fill.profit - inStock.profit),
      quietCost: money(inStock.signals[0]?.shortageCost),
      newsCost: money(inStock.signals[1]?.shortageCost),
      fillCost: money(fill.signals[0]?.shortageCost),
    });
  },
};

const mixing: Lesson = {
  id: "mixing",
  view: "plan",
  scenario: {
    version: 1,
    economics: { price: 4, commitCost: 1.5, topUpCost: 2 },
    target: { measure: "in-stock", level: 0.8 },
    signals: [
      { name: words.mixing.signals[0], probability: 0.5, demand: poisson(30) },
      { name: words.mixing.signals[1], probability: 0.5, demand: poisson(50) },
    ],
    orderStep: 12,
  },
  change: { group: "limits", path: "randomize", value: false },
  explain(calculator, scenario, tried) {
    const [mixed, single] = [calculator.solve(scenario), calculator.solve(tried)];
    const [low, high] = mixed.signals[1]?.mix ?? [];
    const orders = [mixed.commitment, low?.order ?? 0];
    const short = calculator.evaluate(scenario, { commitment: mixed.commitment, orders });
    return words.mixing.explain({
      low: exact(low?.order),
      high: exact(high?.order),
      lowService: percent(short.service.inStock),
      highService: percent(single.service.inStock),
      share: percent(high?.share, 0),
      target: level(scenario.target?.level ?? 0),
      gain: money(mixed.profit - single.profit),
    });
  },
};

const cycle: Lesson = {
  id: "cycle",
  view: "cycle",
  scenario: markovExample,
  *explain(calculator, scenario) {
    const month = yield* calculator.cycleTask(scenario, { periods: 30 });
    const year = yield* calculator.cycleTask(scenario, { periods: 365 });
    const spare = month.periods - (month.required ?? 0);
    const states = [spare - 1, spare].map((misses) => ({ period: month.periods, misses, signal: 1 }));
    const [ahead, behind] = yield* calculator.cycleOrdersTask(scenario, { periods: month.periods, states });
    const costOf = ({ stationary, adaptive }: Cycle) => money(stationary.profit - (adaptive?.profit ?? 0));
    return words.cycle.explain({
      required: exact(month.required),
      month: percent(month.stationary.chanceOfMeeting),
      year: percent(year.stationary.chanceOfMeeting),
      ahead: order(ahead?.order ?? 0),
      behind: order(behind?.order ?? 0),
      monthCost: costOf(month),
      yearCost: costOf(year),
    });
  },
};

export const lessons = [classic, signal, multiplier, measures, mixing, cycle];

export const lessonOf = (id: string | undefined) => lessons.find((lesson) => lesson.id === id);

export const triedScenario = ({ scenario, change }: Lesson) =>
  change ? withValue(scenario, change.path, change.value) : scenario;

/** A lesson brings its own scenario and view, unless others are given with it. */
export function withLesson<State extends Partial<PageState>>(state: State): State {
  const lesson = lessonOf(state.lesson);
  if (!lesson) return state;
  return { ...state, scenario: state.scenario ?? lesson.scenario, view: state.view ?? lesson.view };
}
