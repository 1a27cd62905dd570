import { useRef } from "preact/hooks";
import { Answer } from "../answer/answer.js";
import { ProofContext } from "../charts/proof.js";
import { Later } from "../parts/in-turn.js";
import { lazy } from "../parts/lazy.js";
import { PLAY, useConcealed } from "../state/concealed.js";
import { useApp } from "../state/context.js";
import { inputGroupIds } from "../state/options.js";
import { lessonOf } from "../views/learn/lessons/lessons.js";
import { FileNote } from "./messages.js";
import { ViewTabs } from "./view-tabs.js";

const Inputs = lazy(async () => (await import("../inputs/inputs.js")).Inputs);
const LessonCard = lazy(async () => (await import("../views/learn/lessons/lesson-card.js")).LessonCard);

/** The order in the document is the order on a phone: lesson, answer, inputs, views. */
export function Workspace({ showsScenario, frames }: { showsScenario: boolean; frames: number }) {
  const app = useApp();
  const { layout, hide, views, intro } = app.options.value;
  const concealed = useConcealed();
  const viewsStart = useRef<HTMLDivElement>(null);
  const showsInputs =
    showsScenario && app.lesson.value !== PLAY && inputGroupIds.some((group) => !hide.includes(group));
  const lesson = showsScenario ? lessonOf(app.lesson.value) : undefined;
  // With room for it a lesson stands beside its chart, above the inputs.
  const lessonBeside = lesson !== undefined && layout === "full";
  return (
    <div class={`workspace${showsInputs ? " with-inputs" : ""}${lessonBeside ? " with-lesson" : ""}`}>
      {lessonBeside && <LessonCard />}
      {/* Hidden and not removed, so that a guess that was made stays made. */}
      <div class="lead stack" hidden={!showsScenario}>
        {showsScenario && <FileNote />}
        {intro && <p class="card intro">{intro}</p>}
        {!lessonBeside && app.lesson.value && <LessonCard />}
        {showsScenario && !concealed && <Answer />}
      </div>
      {showsInputs && (
        <Later frames={1}>
          <Inputs onSkip={views.length > 0 && !concealed ? () => viewsStart.current?.focus() : undefined} />
        </Later>
      )}
      {frames > 0 && !concealed && (
        <ProofContext.Provider value={lesson?.chart}>
          <ViewTabs start={viewsStart} />
        </ProofContext.Provider>
      )}
    </div>
  );
}
