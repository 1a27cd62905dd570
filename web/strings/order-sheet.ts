import type { DailyRecord, Measure } from "signal-newsvendor";
import { count, exact, shorten } from "../text/format.js";

/** A level of service in words, such as "enough on 90% of days". */
export const serviceInWords: Record<Measure, (share: string, period: string) => string> = {
  "in-stock": (share, period) => `enough ${period === "day" ? "on" : "in"} ${share} of ${period}s`,
  "aggregate-fill": (share) => `${share} of all demand served`,
  "average-fill": (share, period) => `${share} of a ${period}’s demand served`,
};

const capital = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
const quoted = (names: string[]) =>
  names
    .slice(0, 5)
    .map((name) => `“${shorten(name, 40)}”`)
    .join(", ") + (names.length > 5 ? ` and ${names.length - 5} more` : "");

export const sheetStrings = {
  heading: (dates: string) => `Orders for ${dates}`,
  table: "Orders by product and day",
  madeUp: "Made-up sample data",
  planning: "Planning the products",
  planned: (done: number, all: number) => `${exact(done)} of ${exact(all)} products planned`,
  behind:
    "Some of these orders are not up to date. Print again when the page has finished, and no field is red.",
  ordering: "How you order",
  orderings: (period: string) =>
    [
      ["daily", `I can order a different amount each ${period}`],
      ["standing", "A standing order, with dearer top-ups"],
    ] as const,
  goal: "Target",
  goals: (period: string) =>
    [
      ["in-stock", `Share of ${period}s with enough`],
      ["aggregate-fill", "Share of all demand served"],
      ["average-fill", `Share of a ${period}’s demand served`],
      ["profit", "None: the most profit"],
    ] as const,
  product: "Product",
  allProducts: "all products",
  setForAll: "For all products",
  nearDays: ["Today", "Tomorrow"],
  periodOf: { day: "Day", week: "Week of", month: "Month of" },
  usual: "usual",
  standing: "Standing order",
  standingFrom: (date: string) => `Standing order from ${date}`,
  from: (amount: string, date: string) => `${amount} from ${date}`,
  standingRule:
    "Each figure is the total to have in stock. Under it is the top-up: the part above the standing order.",
  notes: "Notes",
  assumes: (parts: string[]) =>
    `Where you have entered nothing, the sheet assumes that ${parts.join(", ").replace(/, (?!.*, )/, parts.length > 2 ? ", and " : " and ")}.`,
  assumedPrice: "the price is three times the cost",
  assumedLeftover: "leftovers are worth nothing",
  assumedTopUp: "a top-up costs up to a quarter more",
  assumedTarget: (service: string) => `you want ${service}`,
  oldFile: (lastDate: string) =>
    `The sales end on ${lastDate}, so these are the days after that. For tomorrow’s orders, drop in a newer export.`,
  basis: (file: string, lastDate: string) => `From “${file}”, up to ${lastDate}.`,
  openHint: "Open a product for its charts and prices, or to leave it off the sheet.",
  settings: "Settings and prices",
  leftOff: "Left off the sheet. Press one to put it back:",
  idle: (names: string[]) => `Nothing to order: ${names.join(", ")}.`,
  ownConditions: (names: string[]) => `Enter ${quoted(names)} there too, product by product.`,
  noConditions:
    "If your file has a column for holidays, promotions or the weather, you can enter those for the coming days.",
  unusedConditions: (names: string[]) =>
    `There are too many columns to learn from, so these are left out: ${quoted(names)}.`,
  print: "Print the sheet",
  printBlocked: "This page may not print here. Download the CSV, or open the calculator in its own tab.",
  csv: "Download CSV",
};

export const termLabels = {
  price: "Price",
  cost: "Cost",
  topUpCost: "Top-up cost",
  leftoverValue: "Leftover value",
  pack: "Pack",
  target: "Target",
  room: "Room for at most",
  standingOrder: "Fixed standing order",
};

export const termStrings = {
  tooLarge: "Enter less.",
  notATarget: "Enter 0% to 100%.",
  negative: "Enter 0 or more.",
  notPositive: "Enter more than 0.",
  needsCost: "Enter the price and the cost as well.",
  priceBelowCost: "The price is not above the cost, so every sale would lose. Check them both.",
  leftoverAboveCost: "A leftover is worth its cost or more, so no order is too large. Lower its value.",
  topUpOutside: "A top-up must cost at least the cost, and less than the price.",
  noRoom: "The standing order does not fit in the room. Lower it, or raise the room.",
};

export const pasteStrings = {
  title: "Paste prices",
  label:
    "Copy a row for each product from your spreadsheet: its name, and any of Price, Cost, Leftover value, Pack and Target, with those headings.",
  example: (product: string) =>
    `Product\tPrice\tCost\tLeftover\tPack\tTarget\n${product}\t1.20\t0.40\t0.10\t6\t95%`,
  use: "Use these prices",
  done: (products: number) => `Took the figures of ${count(products, "product")}.`,
  unused: (products: string[], headings: string[]) =>
    [
      products.length > 0 ? `The sales file has no ${quoted(products)}.` : "",
      headings.length > 0 ? `Columns not used: ${quoted(headings)}.` : "",
    ]
      .join(" ")
      .trim(),
  noProducts: (example: string) =>
    `No row names a product of the sales file, such as ${quoted([example])}. Copy the names too.`,
  noColumns: "No column is known. Head them Price, Cost, Top-up cost, Leftover value, Pack or Target.",
  twoColumns: (one: string, other: string) =>
    `${quoted([one])} and ${quoted([other])} seem to be the same figure. Copy only one.`,
  notANumber: "Enter a number.",
  badCell: (row: number, cell: string, cure: string) => `Row ${row} has ${quoted([cell])}. ${cure}`,
};

export const productStrings = {
  salesTitle: (date: string, forecast: string, order: string) =>
    `For ${date}, expect ${forecast} and stock ${order}`,
  salesCaption: (period: string) =>
    `The grey band is where sales were expected, four ${period}s in five. The coming ${period}s are right of the dashes.`,
  units: "Units",
  sold: "Sold",
  short: "Above the order",
  soldOut: "Sold out",
  forecast: "Forecast",
  order: "Order",
  wholeFile: "Show the whole file",
  salesColumns: ["Date", "Sold", "Order", "Forecast", "Low", "High"],
  leaveOff: "Leave off the sheet",
  use: "Use in the other views",
  withAssumedPrices: (name: string) => `${name}, at assumed prices`,
  link: "Share and Save there carry the fitted demand and the prices, but never your rows.",
  linkWithTable: "A link shared from there lists each sales figure and how often it occurred, but no rows.",
};

export const recordStrings = {
  heading: "Had you followed it",
  service: capital,
  tooShort: "Too early to tell",
  missed: "Short of the target",
  verdicts: {
    helps: "Better than one flat order",
    unclear: "Not clearly better than a flat order",
    "no-help": "No better than one flat order",
  } satisfies Record<DailyRecord["verdict"], string>,
  title: (service: string) => `You would have had ${service}`,
  caption: (periods: number, period: string) =>
    `A replay of ${count(periods, period)}, each ordered knowing only the sales before it.`,
  soFar: "Service so far",
  target: (level: string) => `Target, ${level}`,
  date: "Date",
  targetResults: {
    met: "The target would have been met.",
    "within-chance": "Service is under the target by no more than chance explains.",
    missed: "The target would have been missed.",
  },
  longVerdicts: {
    helps: "The plan clearly beats one flat order, the same for every day of a month.",
    unclear: "Its lead over one flat order, the same for every day of a month, could be luck.",
    "no-help": "One flat order, the same for every day of a month, would have done as well.",
  } satisfies Record<DailyRecord["verdict"], string>,
  gain: (value: string, low: string, high: string, period: string, atEqualService: boolean) =>
    `${atEqualService ? "At equal service the" : "The"} gain is ${value} a ${period} (95% range: ${low} to ${high}).`,
  estimated: (periods: number, period: string) =>
    `Demand is an estimate for the ${count(periods, period)} that sold out.`,
  comparison: "The plan beside one flat order",
  plan: "This plan",
  flat: "Flat order",
  serviceName: (measure: Measure, period: string) =>
    measure === "in-stock" ? `${capital(period)}s with enough` : "Demand served",
  leftover: (period: string) => `Left over a ${period}`,
  lostSales: (period: string) => `Missed sales a ${period}`,
  profit: (period: string) => `Profit a ${period}`,
};
