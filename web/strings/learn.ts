import type { Measure } from "signal-newsvendor";

export const learnStrings = {
  lessons: "Lessons",
  lessonsHint:
    "Each opens a made-up scenario, or the paper’s example, asks you to predict what a change will do, and then shows you.",
  number: (number: number, count: number) => `Lesson ${number} of ${count}`,
  opened: (title: string) => `Opened the lesson “${title}”.`,
  unknown: (id: string, choices: string[]) =>
    `There is no lesson “${id.slice(0, 60)}”. Choose from: ${choices.join(", ")}.`,
  predict: "Predict.",
  right: (choice: string) => `Right: ${choice.toLowerCase()}.`,
  wrong: (choice: string, right: string) =>
    `You said “${choice.toLowerCase()}”. The answer is “${right.toLowerCase()}”.`,
  beforeAndAfter: "Before and after the change",
  apply: "Make the change",
  reset: "Back to the start",
  ownFigures: "These figures are for the lesson’s own scenario, not for the inputs as they now stand.",
  working: "Working out the figures…",
  next: "Next lesson",
  nextGuess: "Next: guess a plan",
  close: "Close the lesson",
};

export const guessStrings = {
  title: "Guess first",
  invitation:
    "Hide the answer, propose a plan of your own, and then see how close you came. A link shared while you guess hides the answer too.",
  fresh: "Guess a new problem",
  current: "Guess this scenario",
  opened: "Opened a made-up problem.",
  signals: ["Slow day", "Busy day"],
  ask: "What would you order?",
  sells: (price: string, cost: string, canTopUp: boolean) =>
    `A unit sells for ${price}, and costs ${cost}${canTopUp ? " if you commit to it" : ""}.`,
  topUp: (cost: string) => `Once you have seen the signal, more cost ${cost} each.`,
  leftover: (cost: string) => `A leftover costs ${cost}.`,
  salvage: (value: string) => `A leftover fetches ${value}.`,
  penalty: (cost: string) => `A lost sale costs an extra ${cost}.`,
  fixedCost: (cost: string) => `Each day costs ${cost} besides.`,
  fixed: (units: string) => `You are committed to ${units} a day.`,
  least: (units: string) => `You must take at least ${units} a day.`,
  most: (units: string) => `The shelf holds ${units}.`,
  packs: (step: string) => `Order in multiples of ${step}.`,
  aim: "Earn as much as you can.",
  aims: {
    "in-stock": (level) => `Earn as much as you can while staying in stock on ${level} of days.`,
    "aggregate-fill": (level) => `Earn as much as you can while serving ${level} of all demand.`,
    "average-fill": (level) => `Earn as much as you can with an average fill rate of ${level}.`,
  } satisfies Record<Measure, (level: string) => string>,
  commitment: "Your commitment",
  commitmentHint: "Bought every day, whatever the signal.",
  order: (where: string) => `Your order ${where}`,
  noTopUp: "no top-up",
  demand: (mean: string, sd: string) => `Demand ${mean}\u00a0±\u00a0${sd}.`,
  chance: (share: string) => `${share} of days.`,
  meanDemand: (mean: string) => `Demand averages ${mean}.`,
  continuous:
    "An order is the day’s total, with the commitment in it. Between these points your order follows a straight line.",
  orderHint:
    "An order is the day’s total, with the commitment in it. Demand is its mean ± one standard deviation.",
  needsCommitment: "Type a commitment, such as 0 or 50.",
  notChecked: "That plan is not allowed. The field at fault says why.",
  day: (where: string) => `${where.charAt(0).toUpperCase()}${where.slice(1)}:`,
  check: "Check my plan",
  another: "New problem",
  close: "Stop guessing",
  changed: "The inputs have changed. Check your plan again.",
  comparison: "Your plan beside the best",
  columns: {
    plan: "Plan",
    first: "Your first attempt",
    later: (number: number) => `Attempt ${number}, with the answer in view`,
    best: "Best",
    order: (where: string) => `Order ${where}`,
  },
};
