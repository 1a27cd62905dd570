import type { Family } from "signal-newsvendor";
import { count } from "../text/format.js";
import { measureMeanings, measureNames } from "./measures.js";

export const inputStrings = {
  toggle: "Change the inputs",
  locked: "Locked",
  needsAttention: "Needs attention",
  none: "none",
};

export const targetStrings = {
  measure: "Measured as",
  level: "Target level",
  measures: { ...measureNames, none: "No target" },
  meanings: { ...measureMeanings, none: "Profit alone decides the orders." },
  summary: (level: string, measure: string) => `${level} ${measure.toLowerCase()}`,
};

export const costStrings = {
  price: "Selling price",
  unitCost: "Unit cost",
  commitCost: "Committed cost",
  topUpCost: "Top-up cost",
  allowTopUp: "Allow topping up after the signal",
  salvage: {
    label: "Salvage value",
    symbol: "−h",
    negative: "Type what a leftover fetches. If it costs you money, use “Leftover cost”.",
  },
  leftover: {
    label: "Leftover cost",
    symbol: "h",
    negative: "Type what a leftover costs. If it fetches money, use “Salvage value”.",
  },
  leftoverHint:
    "A leftover has a salvage value or a cost: each replaces the other. With both, give the difference.",
  more: "Top-up and more costs",
  shortagePenalty: "Lost-sale penalty",
  shortageHint: "Per unit, beyond the price not earned.",
  fixedCost: "Fixed cost a day",
  summary: (price: string, cost: string) => `sells at ${price}, costs ${cost}`,
};

export const ruleStrings = {
  commitment: "Fixed commitment",
  commitmentHint: "Leave empty for the best one.",
  best: "best",
  fixedAt: (commitment: string) => `fixed at ${commitment}`,
  minCommitment: "Supplier’s minimum",
  maxOrder: "Room on the shelf",
  orderStep: "Pack size",
  any: "any",
  randomize: "Allow mixing two orders",
  randomizeHint: "With packs or whole units, alternating between two orders can meet the target for less.",
  packsOf: (size: string) => `packs of ${size}`,
  atLeast: (amount: string) => `at least ${amount}`,
  atMost: (amount: string) => `at most ${amount}`,
  noMixing: "no mixing",
};

export const signalStrings = {
  more: "More about signals",
  intro:
    "A signal is what you learn each morning, before demand arrives. It is one of a few kinds of day, or a number.",
  kind: "Kind of signal",
  kinds: { listed: "Kinds of day", continuous: "A number" },
  summary: (signals: number) => count(signals, "signal"),
  name: "Name",
  numbered: (number: number) => `Signal ${number}`,
  chance: "Share of days",
  add: "Add a signal",
  removeNamed: (name: string) => `Remove ${name}`,
  removed: (name: string) => `Removed “${name}”.`,
  rescale: "Scale the shares to 100%",
  dependent: "Tomorrow’s signal depends on today’s",
  madeIndependent: "Signals are now independent from day to day.",
  transitions: "Chances of tomorrow’s signal",
  transitionsHint: "Each row is today’s signal, and adds up to 100%.",
  editTransitions: "Edit the chances",
  today: "Today",
  transition: (from: string, to: string) => `Chance of ${to} after ${from}`,
  rescaleRows: "Scale each row to 100%",
  pasteTransitions: "The same table as text: paste one from a spreadsheet",
  notSquare: (size: number) => `Give ${size} rows of ${size} chances each, one for every signal.`,
  continuousName: "Temperature",
  lowest: "Lowest value",
  highest: "Highest value",
  spread: "Spread",
  evenly: "Evenly",
  demandHint: "Give demand at both ends. In between, it follows a straight line.",
  at: (value: string) => `at ${value}`,
};

export const demandStrings = {
  family: "Demand",
  families: {
    normal: "Normal",
    "truncated-normal": "Truncated normal",
    lognormal: "Lognormal",
    gamma: "Gamma",
    weibull: "Weibull",
    exponential: "Exponential",
    uniform: "Uniform",
    triangular: "Triangular",
    beta: "Beta",
    poisson: "Poisson",
    "negative-binomial": "Negative binomial",
    binomial: "Binomial",
    constant: "Constant",
    table: "Table of values",
    mixture: "Mixture",
  } satisfies Record<Family, string>,
  parameters: {
    mean: "Mean",
    sd: "Standard deviation",
    min: "Minimum",
    mode: "Most likely",
    max: "Maximum",
    alpha: "Shape α",
    beta: "Shape β",
    trials: "Trials",
    chance: "Chance of each",
    value: "Value",
    weight: "Weight",
  },
  beforeCut: "The mean and deviation are those before the cut.",
  part: (number: number) => `Part ${number}`,
  addPart: "Add a part",
  table: "Values, and weights if any",
  tableHint: "Paste one or two columns from a spreadsheet.",
  tableRead: (values: number, low: string, high: string, weighted: boolean) =>
    `Read ${count(values, "value")} from ${low} to ${high}, ${weighted ? "with weights" : "equally likely"}.`,
  tableEmpty: "Give at least one value.",
  tableColumns: (line: number) =>
    `Line ${line} does not match: give every line a value, or a value and a weight.`,
  badCell: (line: number, cell: string) =>
    `Line ${line}: “${cell.slice(0, 30)}” is not a number. Correct or remove it.`,
};
