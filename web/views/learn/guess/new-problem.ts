import type { Scenario } from "signal-newsvendor";
import { guessStrings } from "../../../strings/learn.js";

const oneOf = (...choices: number[]) => choices[Math.floor(Math.random() * choices.length)] as number;

/** A made-up problem with round numbers, whose answer the student cannot have seen on this page. */
export function newProblem(): Scenario {
  const commitCost = oneOf(2, 3, 4);
  const slow = oneOf(40, 60, 80, 100);
  const slowShare = oneOf(0.5, 0.6, 0.75);
  const means = [slow, slow * oneOf(1.5, 2, 2.5)];
  return {
    version: 1,
    economics: {
      price: commitCost + oneOf(4, 5, 6),
      commitCost,
      topUpCost: commitCost + oneOf(0.5, 1, 1.5),
      leftoverCost: oneOf(0.5, 1),
    },
    target: { measure: "in-stock", level: oneOf(0.8, 0.85, 0.9) },
    signals: means.map((mean, index) => ({
      name: guessStrings.signals[index] as string,
      probability: index === 0 ? slowShare : 1 - slowShare,
      demand: { family: "normal", mean, sd: mean / oneOf(4, 5) },
    })),
  };
}
