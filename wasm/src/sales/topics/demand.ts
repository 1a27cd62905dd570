/** Which column holds the units sold. */

import { matchKey } from "../../table/cells/text.js";
import type { SalesOptions } from "../../types/sales.js";
import { counted, listed, roughly } from "../../wording.js";
import type { Role } from "../columns/headings.js";
import type { Profile } from "../columns/profile.js";
import type { Evidence } from "../evidence.js";
import type { Answer, Topic } from "../interview.js";
import { productCandidates } from "./product.js";

/** What a column of numbers holds, by its heading and its values together. */
type Holds = Role | "unknown" | "doubtful";

/** "Sales" of more than this a row are as likely to be money. */
const manyUnits = 1000;

const warnings: Partial<Record<Holds, string>> = {
  money: "looks like money",
  identifier: "looks like a serial number",
  people: "looks like a count of people",
  code: "looks like a code",
};

function holds(evidence: Evidence, profile: Profile, product: Profile | undefined): Holds {
  const { role } = profile;
  const { hasCurrency, isSerial, whole, least, most, mean } = evidence.figures(profile);
  if (hasCurrency) return "money";
  // "Amount" and "Total" may be either, and "Holiday loaf" is no holiday.
  if (role === "money" && whole && mean < 20 && /^(?:amount|total)$/.test(profile.heading)) return "unknown";
  if (
    role === "event" &&
    whole &&
    evidence.distinct(profile) > 8 &&
    !/fore|predi|prog|plan|budget|expect/.test(profile.heading)
  )
    return "doubtful";
  if (role && role !== "count") return role;
  const isIndex = least <= 1 && most >= 0.9 * (profile.column.cells.length - 1);
  if (
    isSerial &&
    (evidence.periodsRepeat ? evidence.distinct(profile) >= evidence.periods : isIndex || least > 1e5)
  )
    return "identifier";
  if (role) return role;
  if (evidence.followsCalendar(profile)) return "calendar";
  const belongsToProduct =
    product &&
    product !== profile &&
    evidence.periodsRepeat &&
    evidence.determine([product.column.cells], profile);
  const hardlyVaries = most - least < 0.03 * mean;
  return (least < 0 && !whole) ||
    least > 1e5 ||
    hardlyVaries ||
    belongsToProduct ||
    evidence.spansGrid([], profile)
    ? "doubtful"
    : "unknown";
}

class Numbers {
  private readonly evidence: Evidence;
  readonly product: Profile | undefined;
  readonly all: [Profile, Holds][];

  constructor(evidence: Evidence, when: Profile[]) {
    this.evidence = evidence;
    const { profiles } = evidence.sheet;
    const numeric = profiles.filter((profile) => profile.numeric && !when.includes(profile));
    [this.product] = productCandidates(evidence, [...when, ...numeric.filter(({ role }) => !role)]);
    this.all = numeric.map((profile) => [profile, holds(evidence, profile, this.product)]);
  }

  holding(...kinds: Holds[]): Profile[] {
    return kinds.flatMap((kind) => this.all.filter(([, held]) => held === kind).map(([profile]) => profile));
  }

  /** Whether each row is plainly one thing sold: there is nothing to add up, and any money is a price. */
  get rowsAreUnits(): boolean {
    const { evidence, product } = this;
    if (
      !product ||
      !evidence.periodsRepeat ||
      this.holding("sold", "quantity", "count", "unknown", "doubtful").length
    )
      return false;
    const keys = [evidence.timeline.periodOf, product.column.cells];
    const repeats = evidence.rows.length - evidence.combinations(...keys);
    const isPrice = (money: Profile) =>
      evidence.combinations(...keys, money.column.cells) - evidence.combinations(...keys) <= 0.1 * repeats;
    return repeats > 0 && this.holding("money").every(isPrice);
  }

  /** The one column that is plainly the units sold, if there is one. */
  get plainUnits(): Profile | undefined {
    const { evidence, product } = this;
    const [sold, quantities, counts, unknown] = [
      this.holding("sold"),
      this.holding("quantity"),
      this.holding("count"),
      this.holding("unknown"),
    ];
    const [best, rival] = [sold, quantities, counts, unknown].find((list) => list.length) ?? [];
    if (!best || rival) return undefined;
    const { whole, mean, total } = evidence.figures(best);
    if (best === sold[0] || best === quantities[0]) {
      const isTotalOfProducts = !product && unknown.length > 1 && /total|gesamt/.test(best.heading);
      // Takings are never less than the units, so smaller "sales" make the quantity a stock.
      const isStock =
        !sold.length &&
        counts.some((count) => /sale|vent|vend/.test(count.heading) && evidence.figures(count).total < total);
      return isTotalOfProducts || isStock || (!whole && sold.length && quantities.length) ? undefined : best;
    }
    const alone = this.holding("count", "unknown", "doubtful", "people").length === 1;
    if (!alone || !whole || mean > manyUnits) return undefined;
    if (!product) return evidence.periodsRepeat && best !== counts[0] ? undefined : best;
    return best === counts[0] && !evidence.determine([product.column.cells], best) ? best : undefined;
  }

  /** Sets of columns that may each hold one product's sales, the likeliest first. */
  get productSets(): Profile[][] {
    if (this.product?.role && this.product.role !== "category") return [];
    const inFileOrder = (list: Profile[]) =>
      this.all.map(([profile]) => profile).filter((profile) => list.includes(profile));
    const unknown = this.holding("unknown");
    const headed = this.holding("sold", "quantity", "count").filter(
      ({ heading }) => heading.includes(" ") && !/total/.test(heading),
    );
    const whole = unknown.filter((profile) => this.evidence.figures(profile).whole);
    const sets = [
      headed,
      2 * whole.length >= unknown.length ? whole : [],
      unknown,
      [...headed, ...unknown, ...this.holding("doubtful")],
    ];
    return sets
      .map(inFileOrder)
      .filter(
        (set, at, all) =>
          set.length > 1 &&
          all.findIndex((other) => other.length === set.length && other.every((p, i) => p === set[i])) === at,
      );
  }
}

export function demandTopic(evidence: Evidence, when: Profile[], given: SalesOptions["demand"]): Topic {
  const numbers = new Numbers(evidence, when);
  const { count, days, periodOf } = evidence.timeline;
  const isDaily = days?.some((day, at) => day - (days[at - 1] ?? -Infinity) < 7);
  const each = (total: number) => `about ${roughly(total / (count || 1))} a ${isDaily ? "day" : "period"}`;
  const held = new Map(numbers.all);
  const single = (profile: Profile): Answer => {
    const warning = warnings[held.get(profile) ?? "unknown"];
    const glimpse = each(evidence.figures(profile).total) + (warning ? `, but ${warning}` : "");
    return { answer: profile.name, glimpse, options: { demand: profile.name } };
  };
  const several = (set: Profile[]): Answer => {
    const names = set.map(({ name }) => name);
    return {
      answer: `Each of ${counted(set.length, "column")} is a product`,
      glimpse: listed(names, 12),
      options: { demand: names },
    };
  };
  const rows: Answer = {
    answer: "None, each row is one sale",
    glimpse: each(periodOf.length),
    options: { demand: null },
  };

  const { plainUnits, rowsAreUnits } = numbers;
  const wholeFirst = (list: Profile[]) =>
    list.sort((a, b) => Number(evidence.figures(b).whole) - Number(evidence.figures(a).whole));
  const headed = numbers.holding("sold", "quantity");
  const likely = wholeFirst(numbers.holding("count", "unknown"));
  const unlikely = numbers.holding("money", "people", "doubtful");
  const rest = [...held.keys()].filter(
    (profile) => ![headed, likely, unlikely].some((list) => list.includes(profile)),
  );
  const sets = numbers.productSets.map(several);
  const setsFirst = !plainUnits && !numbers.product && headed.length !== 1;
  // A till's rows are likelier units than its money is, but a day's single row is not.
  const rowsEarly =
    evidence.periodsRepeat &&
    !likely.some((profile) => evidence.figures(profile).whole) &&
    (!numbers.product || !evidence.spansGrid([], numbers.product)) &&
    !numbers.holding("doubtful").some((profile) => evidence.spansGrid([], profile));
  const answers = [
    ...(setsFirst ? sets : []),
    ...headed.map(single),
    ...(rowsEarly || rowsAreUnits ? [rows] : []),
    ...likely.slice(0, 6).map(single),
    ...(setsFirst ? [] : sets),
    ...[...likely.slice(6), ...unlikely].map(single),
    ...(rowsEarly || rowsAreUnits ? [] : [rows]),
    ...rest.map(single),
  ];
  if (Array.isArray(given)) {
    const { profiles } = evidence.sheet;
    const own = given.map((name) =>
      profiles.find(
        (profile) =>
          matchKey(profile.name) === matchKey(name) && (profile.numeric || profile.kind === "empty"),
      ),
    );
    if (
      own.every((profile) => profile !== undefined) &&
      !sets.some(({ options }) => `${options.demand}` === `${given}`)
    )
      answers.push(several(own));
  }
  return {
    topic: "demand",
    message: "Which column holds the units sold?",
    answers,
    clear: rowsAreUnits || plainUnits !== undefined,
  };
}
