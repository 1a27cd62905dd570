import { useState } from "preact/hooks";
import type { Scenario, Task } from "signal-newsvendor";
import { Note } from "../../../parts/controls.js";
import { Maths } from "../../../parts/maths.js";
import { GUESS_FIRST } from "../../../state/concealed.js";
import { useApp } from "../../../state/context.js";
import { useTask } from "../../../state/use-task.js";
import { learnStrings as words } from "../../../strings/learn.js";
import { lessonStrings } from "../../../strings/lessons.js";
import { GuessCard } from "../guess/guess-card.js";
import { LeadCard, openLesson } from "../lead-card.js";
import { type Lesson, lessonOf, lessons, triedScenario } from "./lessons.js";

/** Keys are sorted, since a scenario read from a link has them in another order. */
const textOf = (scenario: Scenario) =>
  JSON.stringify(scenario, (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value,
  );

function Explanation({ lesson, ownInputs }: { lesson: Lesson; ownInputs: boolean }) {
  const app = useApp();
  function* explain(): Task<string[]> {
    const text = lesson.explain(app.calculator, lesson.scenario, triedScenario(lesson));
    return Array.isArray(text) ? text : yield* text;
  }
  const { value: paragraphs = [], busy } = useTask(explain, []);
  const next = lessons[lessons.indexOf(lesson) + 1];
  return (
    <div class="stack" aria-busy={busy}>
      {busy && <p class="hint">{words.working}</p>}
      {ownInputs && <p class="hint">{words.ownFigures}</p>}
      <div class="columns explanation">
        {paragraphs.map((paragraph) => (
          <p key={paragraph}>
            <Maths>{paragraph}</Maths>
          </p>
        ))}
      </div>
      {next && app.canEdit() && (
        <button type="button" class="button" onClick={() => openLesson(app, next, ownInputs)}>
          {words.next}
        </button>
      )}
    </div>
  );
}

function OpenLesson({ lesson }: { lesson: Lesson }) {
  const app = useApp();
  const [explains, setExplains] = useState(false);
  const { title, question, attempt } = lessonStrings[lesson.id];
  const tried = triedScenario(lesson);
  const now = textOf(app.scenario.value);
  const atStart = now === textOf(lesson.scenario);
  const ownInputs = !atStart && now !== textOf(tried);
  // Going back from the user's own inputs may touch any of them.
  const canChange = ownInputs ? app.canEdit() : lesson.change && app.canEdit(lesson.change.group);
  function change() {
    if (ownInputs) app.replace(lesson.scenario, words.opened(title), { lesson: lesson.id });
    else app.update(atStart ? tried : lesson.scenario);
  }
  return (
    <LeadCard
      class="lesson"
      kicker={words.number(lessons.indexOf(lesson) + 1, lessons.length)}
      title={title}
      closeLabel={words.close}
    >
      <div class="columns">
        <div>
          <h3>{words.question}</h3>
          <p class="question">{question}</p>
        </div>
        <div>
          <h3>{words.attempt}</h3>
          <p>
            <Maths>{attempt}</Maths>
          </p>
          {canChange && (
            <button type="button" class={atStart ? "button primary" : "button"} onClick={change}>
              {atStart ? words.apply : words.reset}
            </button>
          )}
        </div>
      </div>
      <details onToggle={(event) => setExplains(event.currentTarget.open)}>
        <summary>{words.explanation}</summary>
        {explains && <Explanation lesson={lesson} ownInputs={ownInputs} />}
      </details>
    </LeadCard>
  );
}

/** The lesson that is open, above the answer; or Guess first, in its place. */
export function LessonCard() {
  const app = useApp();
  const id = app.lesson.value;
  if (!id) return null;
  if (id === GUESS_FIRST) return <GuessCard key={app.revision.value} />;
  const lesson = lessonOf(id);
  if (lesson) return <OpenLesson key={id} lesson={lesson} />;
  return <Note tone="warning">{words.unknown(id, [...lessons.map((known) => known.id), GUESS_FIRST])}</Note>;
}
