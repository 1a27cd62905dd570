/** Homework as plain text, ready for any format. */

import type { Answer, Ask, Variant } from "signal-newsvendor";
import { canTopUp } from "../../answer/service.js";
import { askNames, problemSetStrings, askStrings as words } from "../../strings/questions.js";
import { type Block, mixingMatters, plain, problemInWords, sentences } from "./problem.js";
import { workedSolution } from "./solution.js";

export interface Question extends Answer {
  /** Such as “Variant 07”. */
  variant: string;
  /** What is asked, in a word or three. */
  topic: string;
  name: string;
  problem: Block[];
  prompt: string;
  solution: Block[];
}

export interface Homework {
  title: string;
  /** Each variant's questions, which ask the same things in the same order. */
  variants: Question[][];
}

function promptOf(variant: Variant, ask: Ask, signal: number): string {
  const { scenario, plan, measure } = variant;
  const mayMix = mixingMatters(variant) && scenario.randomize !== false;
  const { name = "", x } = plan.signals[signal] ?? {};
  const where = x === undefined ? words.on(name) : words.at(plain(x));
  return {
    commitment: canTopUp(variant) ? words.commitment : words.flatOrder,
    order: words.order(plan.signals.length > 1 ? where : "", mayMix),
    multiplier: sentences(words.multiplier, mixingMatters(variant) && !mayMix && words.asIfMixing),
    profit: words.profit,
    service: measure === "in-stock" ? words.inStock : words.fill,
  }[ask];
}

/** `signal` is the one that the variants were made for. */
export function inWords(title: string, variants: Variant[], signal: number): Homework {
  const digits = String(variants.length).length;
  function questionsOf(variant: Variant, at: number): Question[] {
    const label = problemSetStrings.variant(String(at + 1).padStart(digits, "0"));
    const problem = problemInWords(variant);
    const topicOf = ({ ask }: Answer) => askNames[ask === "commitment" && !canTopUp(variant) ? "order" : ask];
    return variant.answers.map((answer) => ({
      ...answer,
      variant: label,
      topic: topicOf(answer),
      name: `${topicOf(answer)}, ${label}`,
      problem,
      prompt: sentences(
        promptOf(variant, answer.ask, signal),
        words.within(plain(answer.tolerance), answer.ask === "service"),
      ),
      solution: workedSolution(variant, answer, signal),
    }));
  }
  return { title: title.trim() || problemSetStrings.title, variants: variants.map(questionsOf) };
}

/** The questions that ask one thing, from which a course system draws one for each student. */
export function poolsOf({ variants }: Homework): { name: string; questions: Question[] }[] {
  return (variants[0] ?? []).map(({ topic }, at) => ({
    name: topic,
    questions: variants.map((questions) => questions[at] as Question),
  }));
}

export const acceptedRange = ({ value, tolerance }: Answer) =>
  [value - tolerance, value + tolerance].map((end) => Number(plain(end))) as [number, number];
