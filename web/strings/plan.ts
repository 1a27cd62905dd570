import { chartNames } from "./options.js";

export const planStrings = {
  signal: "Signal",
  chance: "Share of days",
  orderUpTo: "Order-up-to level Q̄",
  order: "Order Q̂",
  topUp: "Top-up",
  committed: "Committed",
  inStock: "In stock",
  fillRate: "Fill rate",
  sales: "Sales",
  lostSales: "Lost sales",
  leftover: "Left over",
  profit: "Profit",
  shortageCost: "Imputed shortage cost",
  tableTitle: "The plan by signal",
  ownTableTitle: "Your plan by signal",
  tableHint: "Averages for a day with each signal.",
  shortageHint:
    "The imputed shortage cost is the extra penalty per lost sale that would lead to the same order with no target.",
};

export const orderStrings = {
  none: "No signal calls for a top-up",
  noneAllowed: "With no top-up, every day gets the same order",
  one: (name: string) => `Only “${name}” calls for a top-up`,
  some: (count: number, all: number) => `${count} of the ${all} signals call for a top-up`,
  all: "Every day calls for a top-up",
  continuous: (share: string) => `About ${share} of days call for a top-up`,
  caption: "The order is the higher of the commitment and the level Q̄.",
  drag: "Drag the handles to try a plan of your own.",
  dragCommitment: "Drag the commitment to try your own plan.",
  axis: "Units a day",
  level: "Worth topping up to, Q̄",
  commitment: (symbol: string, amount: string) => `${symbol} = ${amount}`,
  density: "Frequency",
  densityColumn: "Density of the signal",
};

export const demandChartStrings = {
  riskiest: (name: string, share: string) => `“${name}” runs out most often: on ${share} of its days`,
  even: (share: string) => `Stock runs out on ${share} of days`,
  tied: (share: string) => `At worst, stock runs out on ${share} of days`,
  never: "The orders cover practically all demand",
  caption: "The taller the shape, the likelier that demand.",
  single: (order: string, share: string) => `An order of ${order} covers demand on ${share} of days`,
  drag: (orders: boolean, demand: boolean) => {
    if (!demand) return orders ? "Drag an order to try your own plan." : undefined;
    return orders ? "Drag an order, or move and widen a curve." : "Drag a curve to move it or widen it.";
  },
  captionMixed: "Where two orders are mixed, the colours part at their mean.",
  axis: "Demand a day",
  covered: "Covered",
  short: "Runs out",
  order: "Order",
  inStock: (share: string) => `${share} in stock`,
  mean: "Mean demand",
  sd: "Standard deviation",
  sample: (name: string, value: string) => `${name} ${value}`,
};

export const commitmentStrings = {
  pendingProfit: chartNames.profit,
  peak: (commitment: string) => `Profit peaks at a commitment of ${commitment}`,
  givesUp: (commitment: string, loss: string) => `A commitment of ${commitment} gives up ${loss} a day`,
  profitCaption: "The most that each commitment can earn.",
  pick: "Drag along it.",
  backToPeak: "Back to the peak",
  handles: {
    profit: "Commitment, along the profit curve",
    multiplier: "Commitment, along the price of service",
  },
  enough: (commitment: string) => `From ${commitment} up, the commitment alone meets the target`,
  pendingMultiplier: chartNames.multiplier,
  multiplierCaption: "One more point of service costs about λ/100 a day.",
  axis: "Commitment q",
  profitAxis: "Profit J(q)",
  multiplierAxis: "Price of service λ(q)",
  unconstrained: "q⁰ no target",
  best: "q̂ best",
  sufficient: "q̄ enough alone",
};

/** With no top-up the commitment is the only order, and is called that. */
export const onlyOrderStrings: typeof commitmentStrings = {
  ...commitmentStrings,
  peak: (order) => `Profit peaks at an order of ${order}`,
  givesUp: (order, loss) => `An order of ${order} gives up ${loss} a day`,
  profitCaption: "What each order earns on average.",
  enough: (order) => `From ${order} up, the order meets the target`,
  axis: "Order q",
};

export const handleStrings = {
  commitment: "Your commitment",
  onlyOrder: "Your order",
  order: (signal: string) => `Your order, ${signal}`,
  result: (profit: string, measure: string, service: string) => `Profit ${profit}. ${measure} ${service}.`,
  mean: (signal: string) => `Move the demand curve, ${signal}`,
  meanTip: (mean: string) => `Mean ${mean}`,
  spread: (signal: string) => `Widen the demand curve, ${signal}`,
  spreadTip: (sd: string) => `Spread ± ${sd}`,
};

export const ratioStrings = {
  title: (ratio: string) => `The critical ratio is ${ratio}`,
  underage: "One too few loses",
  overage: "One too many loses",
  sum: (few: string, many: string, ratio: string) => `${few} ÷ (${few} + ${many}) = ${ratio}`,
  rule: "The best order covers demand on just that share of days. Beyond it, one more unit loses more than it gains.",
  inPacks:
    "For profit alone, take the smallest order that covers demand on that share of days. With packs, one pack less may earn more.",
  lifted: "For profit alone you would cover demand on that share of days. The target asks for more.",
  limited:
    "The best order would cover demand on that share of days, but a limit or the shape of demand prevents it.",
  fixed: "The best order would cover demand on that share of days. This one is fixed by hand.",
  neverPays: "A unit costs at least what it brings, so no order pays.",
};
