/** The plan in a sentence, in pieces so that its figures can take the colours of the charts. */

import type { SignalOutcome } from "signal-newsvendor";
import { type Displayed, isOwn } from "../state/displayed.js";
import { sentenceStrings as words } from "../strings/answer.js";
import { exact, order, quantity, shorten } from "../text/format.js";
import { canTopUp, raisedInWords, topsUp } from "./service.js";

export type Piece = string | { figure: string; kind: "committed" | "topped-up" };

const NAMED_SIGNALS = 3;
const NAME_LETTERS = 40;

const fill = (template: string, ...figures: Piece[]): Piece[] =>
  template.split(/\{(\d)\}/).map((part, index) => (index % 2 ? (figures[Number(part)] as Piece) : part));

function whenToTopUp(name: string, displayed: Displayed): string {
  const { plan } = displayed;
  const crossings = isOwn(displayed) ? [] : (plan.thresholds ?? []).map((x) => quantity(x));
  const [first = "", second = ""] = crossings;
  const startsHigh = topsUp(plan.signals[0] as SignalOutcome, plan);
  if (crossings.length === 1) return (startsHigh ? words.below : words.above)(name, first);
  if (crossings.length === 2 && !startsHigh) return words.between(name, first, second);
  return words.depending(name);
}

function topUpPieces(displayed: Displayed): Piece[] {
  const { scenario, plan, rounded } = displayed;
  const raised = raisedInWords(displayed);
  // Only the neighbours of a dragged order, under a continuous signal, have yet to be rounded.
  const amount = (value: number) => (scenario.continuousSignal ? order(value, plan.orderStep) : exact(value));
  const figure = (text: string): Piece => ({ figure: text, kind: "topped-up" });
  // The smaller order of a mix may be the commitment itself, which is no top-up.
  const levelsOf = (signal: SignalOutcome) =>
    (signal.mix ?? [signal]).filter((choice) => topsUp(choice, rounded)).map((choice) => choice.order);
  const sometimes = (signal: SignalOutcome) => levelsOf(signal).length < (signal.mix?.length ?? 1);
  const orderOf = (signal: SignalOutcome) => figure(words.either(levelsOf(signal).map(amount)));
  const orders = raised.flatMap(levelsOf);
  const [least, most] = [Math.min, Math.max].map((pick) => figure(amount(pick(...orders)))) as [Piece, Piece];

  if (!raised[0]) return [words.noTopUp];
  if (scenario.continuousSignal) {
    return [whenToTopUp(shorten(scenario.continuousSignal.name, NAME_LETTERS), displayed), most, "."];
  }
  if (plan.signals.length === 1) return fill(words.eachDay(sometimes(raised[0])), orderOf(raised[0]));
  if (raised.length > NAMED_SIGNALS) return fill(words.many(raised.length, plan.signals.length), least, most);
  const named = raised.flatMap((signal, index) => [
    (index === 0 ? words.firstSignal : words.nextSignal)(
      shorten(signal.name, NAME_LETTERS),
      sometimes(signal),
    ),
    orderOf(signal),
  ]);
  return [...named, "."];
}

export function sentence(displayed: Displayed): Piece[] {
  const { scenario, rounded } = displayed;
  const commitment: Piece = { figure: exact(rounded.commitment), kind: "committed" };
  if (!canTopUp(displayed)) return fill(words.orderFlat, commitment);
  const chosen = rounded.commitment === 0 ? words.commitNothing : words.commit;
  const opening = scenario.commitment === undefined ? chosen : words.commitFixed;
  return [...fill(opening, commitment), " ", ...topUpPieces(displayed)];
}

export const plainText = (pieces: Piece[]) =>
  pieces.map((piece) => (typeof piece === "string" ? piece : piece.figure)).join("");
