/** The game: a contract, a morning for each day, and the debrief. */

import { useMemo, useState } from "preact/hooks";
import { type Game, InputError } from "signal-newsvendor";
import { Note } from "../../../parts/controls.js";
import type { Solved } from "../../../state/app.js";
import { useApp } from "../../../state/context.js";
import { answerStrings } from "../../../strings/answer.js";
import { playStrings as words } from "../../../strings/play.js";
import { snap } from "../../../text/steps.js";
import { briefOf } from "../guess/guess-problem.js";
import { LeadCard, requestFocus } from "../lead-card.js";
import { Contract } from "./contract.js";
import { DaysFigure } from "./days-figure.js";
import { DebriefOf } from "./debrief.js";
import { Morning } from "./morning.js";
import type { Stage } from "./stage.js";

type Played = Omit<Stage, "solved">;

function Stopped({ message }: { message: string }) {
  const app = useApp();
  return (
    <LeadCard
      class="play"
      kicker={words.title}
      title={answerStrings.noAnswer}
      closeLabel={app.canEdit() ? words.close : undefined}
    >
      <Note tone="error">{message}</Note>
    </LeadCard>
  );
}

function Month({ solved, start }: { solved: Solved; start: Played }) {
  const app = useApp();
  const [signed, setSigned] = useState<Played>();
  const { game, record } = signed ?? start;

  /** Throws `InputError` for what the rules do not allow. */
  function advance(change: Partial<Game>) {
    const next = { ...game, ...change };
    const played = { game: next, record: app.calculator.play(solved.scenario, next) };
    if (played.record.days.length === next.periods) requestFocus(app);
    setSigned(played);
  }

  if (record.days.length === game.periods) return <DebriefOf solved={solved} game={game} record={record} />;
  return (
    <>
      <LeadCard
        class="play"
        kicker={words.title}
        title={signed ? words.day(record.days.length + 1, game.periods) : words.contract}
        // Where an instructor has locked the inputs, the way to the answer leads through the game.
        closeLabel={app.canEdit() ? words.close : undefined}
      >
        {signed ? (
          <>
            <Morning solved={solved} game={game} record={record} advance={advance} />
            <p class="hint">{briefOf(solved)}</p>
          </>
        ) : (
          <Contract solved={solved} game={game} record={record} advance={advance} />
        )}
      </LeadCard>
      {record.days.length > 0 && <DaysFigure solved={solved} game={game} record={record} />}
    </>
  );
}

export function PlayCard() {
  const app = useApp();
  const [solved, error] = [app.solved.value, app.error.value];
  const { periods, seed } = app.options.value;
  const start = useMemo(() => {
    if (error || !solved) return error;
    const { commitment, minCommitment = 0 } = solved.scenario;
    const least = commitment ?? snap(minCommitment, solved.plan.orderStep ?? (minCommitment || 1), Math.ceil);
    const game = { periods, seed, commitment: least, orders: [] };
    try {
      return { game, record: app.calculator.play(solved.scenario, game) };
    } catch (thrown) {
      if (thrown instanceof InputError)
        return new InputError(thrown.code, "", `${thrown.path}: ${thrown.message}`);
      throw thrown;
    }
  }, [solved, error, periods, seed]);
  if (!solved || !start || start instanceof InputError)
    return <Stopped message={(start as InputError).message} />;
  return <Month key={start} solved={solved} start={start} />;
}
