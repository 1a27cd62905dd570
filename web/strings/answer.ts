import { exact } from "../text/format.js";
import { serviceNames } from "./measures.js";

const numberWords = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
const inWords = (count: number) => numberWords[count] ?? exact(count);

/** The pieces of the answer's sentence. `{0}` and `{1}` stand for figures; a piece with a name is followed by one. */
export const sentenceStrings = {
  commit: "Commit to {0} a day.",
  commitFixed: "Your commitment is {0} a day.",
  commitNothing: "Commit to nothing in advance.",
  orderFlat: "Order {0} a day.",
  noTopUp: "Do not top up.",
  eachDay: (sometimes: boolean) => `${sometimes ? "Sometimes" : "Each day"} top up to {0}.`,
  firstSignal: (name: string, sometimes: boolean) =>
    `On “${name}” ${sometimes ? "sometimes " : ""}top up to `,
  nextSignal: (name: string, sometimes: boolean) => `, on “${name}” ${sometimes ? "sometimes " : ""}to `,
  either: (orders: string[]) => orders.join(" or "),
  many: (count: number, all: number) =>
    `${count === all ? "Each day" : `On ${count} of the ${all} kinds of day`} top up, to between {0} and {1}.`,
  above: (name: string, from: string) => `Top up when “${name}” is above roughly ${from}, to as much as `,
  below: (name: string, to: string) => `Top up when “${name}” is below roughly ${to}, to as much as `,
  between: (name: string, from: string, to: string) =>
    `Top up when “${name}” is roughly between ${from} and ${to}, to as much as `,
  depending: (name: string) => `Top up according to “${name}”, to as much as `,
};

export const answerStrings = {
  commitment: "Commitment",
  order: "Order",
  commitmentNote: "bought ahead, daily",
  roundedUp: (commitment: string) => `${commitment} keeps the promise`,
  commitmentFixed: "set by hand",
  topUp: "Top up to",
  on: (name: string) => `on “${name}”`,
  atMost: "at most",
  noTopUp: "no top-up",
  best: "The best plan",
  bestForCommitment: "The best plan for a commitment that is fixed by hand",
  useBest: "Use the best commitment",
  backToBest: "Back to the best plan",
  multiplier: "Price of service",
  multiplierNote: (cost: string) => `${cost} a day per point`,
  multiplierInSteps: (cost: string) => `in steps, about ${cost} a point`,
  multiplierFree: "a little more is free",
  multiplierAtTop: "service can rise no further",
  target: "Target",
  met: "met",
  missed: "missed",
  ratio: "Critical ratio",
  ratioNote: "share of days worth covering",
  profit: "Profit",
  profitNote: "a day, on average",
  service: { ...serviceNames, "in-stock": "In stock" },
  inStockNote: (fill: string) => `${fill} of demand served`,
  fillNote: (inStock: string) => `${inStock} of days in stock`,
  cheapTopUp: (topUp: string, cost: string) =>
    `A top-up at ${topUp} is cheaper than committing at ${cost}, so it pays to wait for the signal.`,
  makeOneOrder: "Make it a one-order problem",
  toTextbook: "A textbook question? Make it a one-order problem.",
  madeOneOrder: "Now one order, one kind of day and no target.",
  outOfDate: "Out of date",
  outOfDateBecause: "This answer is out of date.",
  solving: "Working out the plan…",
  noAnswer: "These inputs have no answer yet.",
  unreadable: "One of the fields holds something that cannot be used.",
  announce: (sentence: string, profit: string) => `${sentence} Profit ${profit} a day.`,
};

export const verdictStrings = {
  best: "That is the best plan, or as good as makes no difference.",
  short: (gap: string) => `Your plan earns ${gap} a day less than the best.`,
  meets: (gap: string) => `Your plan meets the target, and earns ${gap} a day less than the best.`,
  misses: (service: string, target: string) => `Your plan misses the target: ${service} against ${target}.`,
  missesRicher: "It earns more than the best plan only by breaking the promise.",
};

export const compareStrings = {
  compare: "Compare",
  start: "Pin this plan, to compare it with what follows",
  stop: "Stop comparing",
  pinned: "Pinned:",
  invitation: "Now change anything, and see both.",
  sameInputs: "The inputs are the same.",
  ghosts: { best: "Best plan", pinned: "Pinned plan", before: "Before" },
  plain: (kind: string, figure: string) => `${kind} ${figure}`,
  beside(kind: string, figure: string, gap: string) {
    if (kind === "before") return gap ? `${gap} from ${figure}` : "unchanged";
    return gap ? `${gap} vs ${kind} ${figure}` : `same as ${kind}`;
  },
  change: (label: string, was: string, is: string) => `${label} ${was} → ${is}`,
  changed: (label: string) => `${label} changed`,
  of: (label: string, signal: string) => `${label} (${signal})`,
  details: "Shape",
  otherSignals: "Other signals",
  more: (count: number) => `${count} more`,
  yes: "yes",
  no: "no",
};

export const mixingStrings = {
  title: "The best plan mixes two orders",
  why: "No single order lands exactly on the target, so alternating between two meets it for less.",
  mixed: "Mixing plan",
  single: "One order per signal",
  often: (days: number, outOf: number, name: string, rare: string, usual: string) =>
    `On about ${inWords(days)} “${name}” ${days === 1 ? "day" : "days"} in ${inWords(outOf)} order ${rare}, otherwise ${usual}.`,
  always: (name: string, order: string) => `On “${name}” always order ${order}.`,
  commitInstead: (commitment: string) => `Commit to ${commitment}.`,
  alsoOn: (name: string, order: string) => `On “${name}” order ${order}.`,
  othersChange: (count: number) => `${count} other orders change too.`,
  outcome: (profit: string, service: string) => `Earns ${profit} a day, with service at ${service}.`,
  givesUp: (loss: string) => `That gives up ${loss} a day.`,
  working: "Working it out…",
  useSingle: "Use one order per signal",
};
