/** What the fit has to say: questions and faults with their cures, cautions, and the rows left out. */

import { type Cure, type Fit, InputError } from "signal-newsvendor";
import { Note } from "../../parts/controls.js";
import { choiceStrings as strings } from "../../strings/data.js";
import { count } from "../../text/format.js";
import type { ChoiceProps } from "./choices.js";
import { datesOf } from "./dates.js";

/** Notes that could change what a person orders. The others are bookkeeping, and stay folded. */
const cautions = [
  "thin-evidence",
  "constant-demand",
  "zero-sales",
  "mostly-sold-out",
  "other-family",
  "guessed-decimal-mark",
];
/** Rows whose absence may be a surprise. */
const surprising = ["no-date", "no-demand", "no-signal", "unreadable"];

function Cures({ cures, change }: { cures: Cure[] } & Pick<ChoiceProps, "change">) {
  if (cures.length === 0) return null;
  return (
    <div class="row cures">
      {cures.map(({ label, options }) => (
        <button key={label} type="button" class="button" onClick={() => change(options)}>
          {label}
        </button>
      ))}
    </div>
  );
}

export function FitError({ error, change }: { error: Error } & Pick<ChoiceProps, "change">) {
  const isQuestion = error instanceof InputError && error.code === "ambiguous";
  return (
    <Note tone={isQuestion ? "warning" : "error"}>
      {error.message}
      <Cures cures={error instanceof InputError ? error.cures : []} change={change} />
    </Note>
  );
}

export function FitNotes({ fit, change }: { fit: Fit } & Pick<ChoiceProps, "change">) {
  const surprises = fit.leftOut
    .filter(({ reason, count }) => surprising.includes(reason) || (reason === "total" && count > 1))
    .map(({ message }) => message);
  const urgent = fit.notes.filter(
    ({ code, message }) => cautions.includes(code) || surprises.includes(message),
  );
  const others = fit.notes.filter((note) => !urgent.includes(note));
  const leftOut = fit.leftOut.reduce((sum, entry) => sum + entry.count, 0);
  const allOlder = fit.leftOut.every(({ reason }) => reason === "older");
  const used = strings.used(count(fit.span.periods, "day"), datesOf(fit.span));
  return (
    <>
      {others.length === 0 ? (
        <p class="hint">{used}</p>
      ) : (
        <details class="fold more">
          <summary>{leftOut ? `${used}; ${strings.leftOut(leftOut, allOlder)}` : used}</summary>
          <ul class="hint">
            {others.map(({ message }) => (
              <li key={message}>{message}</li>
            ))}
          </ul>
        </details>
      )}
      {urgent.map(({ code, message }) => (
        <Note key={message} tone="warning">
          {message}
          <Cures
            cures={code === "zero-sales" ? [{ label: strings.skipZeros, options: { zeros: "skip" } }] : []}
            change={change}
          />
        </Note>
      ))}
    </>
  );
}
