/** Which column names the product. */

import { counted, quoted } from "../../wording.js";
import type { Role } from "../columns/headings.js";
import { firstValues, type Profile } from "../columns/profile.js";
import type { Evidence } from "../evidence.js";
import type { Answer, Topic } from "../interview.js";

/** The higher the surer. A column whose heading is not known has 0. */
const certainty: Partial<Record<Role, number>> = { product: 4, description: 3, code: 2, category: 1 };
const certaintyOf = ({ role }: Profile) => (role && certainty[role]) ?? 0;
const mostJudged = 60;

/** Whether nearly every row has a value of its own, as with the number of a line or a free remark. */
function isUnique(evidence: Evidence, profile: Profile): boolean {
  return (
    evidence.periodsRepeat &&
    evidence.rows.length > 40 &&
    evidence.distinct(profile) > 0.7 * evidence.rows.length
  );
}

/** Whether a column with an unknown heading has the values of a product. */
function couldNameProducts(evidence: Evidence, profile: Profile): boolean {
  if (profile.kind === "flag" || evidence.distinct(profile) < 2 || isUnique(evidence, profile)) return false;
  if (evidence.followsCalendar(profile)) return false;
  if (!evidence.periodsRepeat)
    return !profile.numeric && profile.filled > 0.9 && 2 * evidence.distinct(profile) <= evidence.rows.length;
  if (
    profile.numeric &&
    (!evidence.figures(profile).whole ||
      (evidence.figures(profile).isSerial && !evidence.spansGrid([], profile)))
  )
    return false;
  return profile.filled > 0.9
    ? !evidence.determine([evidence.timeline.periodOf], profile)
    : !profile.numeric && profile.column.cells[0] !== 0;
}

/** The columns that may name the product, the likeliest first. */
export function productCandidates(evidence: Evidence, taken: Profile[]): Profile[] {
  const free = evidence.sheet.profiles.filter(
    (profile) => /text|number|flag/.test(profile.kind) && !taken.includes(profile),
  );
  const headed = free.filter(
    (profile) =>
      certaintyOf(profile) > 0 &&
      (profile.filled > 0.5 || profile.column.cells[0] || profile.role === "product"),
  );
  const unknown = free
    .filter(({ role }) => !role)
    .slice(0, mostJudged)
    .filter((profile) => couldNameProducts(evidence, profile));
  const score = (profile: Profile) => {
    if (isUnique(evidence, profile) && profile.role !== "product") return -1;
    // A name is better than the code that it stands for, and a product than its category.
    const code = headed.find(
      (other) => other.role === "code" && !profile.role && !profile.numeric && evidence.alike(other, profile),
    );
    const finer =
      !profile.role &&
      !profile.numeric &&
      headed.some((other) => other.role === "category" && evidence.determine([profile.column.cells], other));
    if (code || finer) return code ? 2.5 : 1.5;
    return certaintyOf(profile) || (evidence.spansGrid([], profile) ? 0.6 : profile.numeric ? 0 : 0.3);
  };
  const scored = [...headed.slice(0, mostJudged), ...unknown].map((profile) => ({
    profile,
    score: score(profile),
    distinct: evidence.distinct(profile),
  }));
  return scored.sort((a, b) => b.score - a.score || b.distinct - a.distinct).map(({ profile }) => profile);
}

/** Whether cells list an order's products, as "2 x Bun, Tea" does: their parts are other cells' whole values. */
function listsProducts({ column, sample }: Profile): boolean {
  const bare = (text: string) => text.replace(/^\W*(?:\d+ ?[x×] )?|(?: [x×] ?\d+)?\W*$/gi, "").toLowerCase();
  const names = new Set(column.values.slice(0, 5000).map((cell) => bare(String(cell))));
  const isList = (parts: string[]) => parts.length > 1 && parts.every((part) => names.has(bare(part)));
  const lists = sample
    .map(String)
    .filter((cell) => isList(cell.split(/[,;|+]/)) || /^\[.*,.*\]$|^\d+ ?[x×] \D/i.test(cell));
  return lists.length > 0.1 * sample.length;
}

function isClear(evidence: Evidence, [first, ...rest]: Profile[]): boolean {
  if (!first) return true;
  if (isUnique(evidence, first) && first.role !== "product") return false;
  const named =
    certaintyOf(first) > 1 || rest.some((other) => other.role === "code" && evidence.alike(first, other));
  const rivals = rest.filter(
    (other) => other.role === first.role && other.filled > 0.5 && !isUnique(evidence, other),
  );
  return named && rivals.every((rival) => evidence.alike(first, rival) || evidence.distinct(rival) === 1);
}

export function productTopic(evidence: Evidence, when: Profile[], demand: Profile[]): Topic {
  const all = productCandidates(evidence, [...when, ...demand]);
  // With a column for each product, only a heading that says so makes another column a product too.
  const candidates = all.filter(
    (profile) =>
      (demand.length < 2 || certaintyOf(profile) > 1) &&
      (certaintyOf(profile) > 1 || evidence.distinct(profile) > 1),
  );
  const others = evidence.sheet.profiles.filter(
    (profile) =>
      ![...candidates, ...when, ...demand].includes(profile) &&
      (profile.kind === "text" || (profile.numeric && evidence.figures(profile).whole)),
  );
  const answerOf = (profile: Profile): Answer => ({
    answer: profile.name,
    glimpse: `${counted(profile.column.values.length - 1, "name")} (${firstValues(profile)})`,
    options: { product: profile.name },
  });
  const none: Answer = {
    answer: "None",
    glimpse: demand.length > 1 ? "the headings name them" : "it is all one product",
    options: { product: null },
  };
  const answers = candidates.map(answerOf);
  const [first] = candidates;
  const isLists = first !== undefined && listsProducts(first);
  const noneIsLikely = isLists || (first && !first.role && !evidence.periodsRepeat);
  answers.splice(noneIsLikely ? 0 : Math.min(answers.length, 8), 0, none);
  const message = isLists
    ? `Column ${quoted(first.name)} lists several products in a cell, and they cannot be told apart here. Export a row for each item sold, or say how to go on.`
    : "Which column names the product?";
  return {
    topic: "product",
    message,
    answers: [...answers, ...others.map(answerOf)],
    clear: !isLists && isClear(evidence, candidates),
  };
}
