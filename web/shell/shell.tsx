import type { ComponentType } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { Answer } from "../answer/answer.js";
import { ProofContext } from "../charts/figure.js";
import { Inputs } from "../inputs/inputs.js";
import { PLAY, useConcealed } from "../state/concealed.js";
import { useApp } from "../state/context.js";
import { inputGroupIds } from "../state/options.js";
import { shellStrings } from "../strings/shell.js";
import { LessonCard } from "../views/learn/lessons/lesson-card.js";
import { lessonOf } from "../views/learn/lessons/lessons.js";
import { FileNote, Problems, TextToCopy, Toasts } from "./messages.js";
import { TopBar } from "./top-bar.js";
import { useUndoKeys } from "./undo.js";
import { ViewTabs } from "./view-tabs.js";
import { currentView } from "./views.js";

function usePrefersDark(): boolean {
  const query = useMemo(() => matchMedia("(prefers-color-scheme: dark)"), []);
  const [dark, setDark] = useState(query.matches);
  useEffect(() => {
    const follow = () => setDark(query.matches);
    query.addEventListener("change", follow);
    return () => query.removeEventListener("change", follow);
  }, []);
  return dark;
}

/** The whole calculator. Its order in the document is its order on a phone: answer, inputs, views. */
export function Shell({ Share }: { Share: ComponentType | undefined }) {
  const app = useApp();
  const { theme, layout, hide, views, intro } = app.options.value;
  const prefersDark = usePrefersDark();
  const dark = theme === "auto" ? prefersDark : theme === "dark";
  const concealed = useConcealed();
  // The data view has terms and answers of its own.
  const showsScenario = concealed || currentView(app) !== "data";
  const showsInputs =
    showsScenario && app.lesson.value !== PLAY && inputGroupIds.some((group) => !hide.includes(group));
  const lesson = showsScenario ? lessonOf(app.lesson.value) : undefined;
  // With room for it a lesson stands beside its chart, above the inputs.
  const lessonBeside = lesson !== undefined && layout === "full";
  const columns = `${showsInputs ? " with-inputs" : ""}${lessonBeside ? " with-lesson" : ""}`;
  const frame = useRef<HTMLDivElement>(null);
  useUndoKeys(frame, showsScenario);
  const viewsStart = useRef<HTMLDivElement>(null);
  // The answer gets the first frame to itself: the inputs and charts take several times as long to lay out.
  const [painted, setPainted] = useState(false);
  useEffect(() => setPainted(true), []);
  return (
    <div ref={frame} class="frame" lang="en">
      <div class="app" data-theme={dark ? "dark" : "light"} data-layout={layout}>
        <TopBar dark={dark} showsScenario={showsScenario} Share={Share} />
        <Problems />
        <div class={`workspace${columns}`}>
          {lessonBeside && <LessonCard />}
          {showsScenario && (
            <div class="lead stack">
              <FileNote />
              {intro && <p class="card intro">{intro}</p>}
              {!lessonBeside && <LessonCard />}
              {!concealed && <Answer />}
            </div>
          )}
          {painted && showsInputs && (
            <Inputs onSkip={views.length > 0 && !concealed ? () => viewsStart.current?.focus() : undefined} />
          )}
          {painted && !concealed && (
            <ProofContext.Provider value={lesson?.chart}>
              <ViewTabs start={viewsStart} />
            </ProofContext.Provider>
          )}
        </div>
        {painted && <p class="credit">{shellStrings.credit}</p>}
        <Toasts />
        <TextToCopy />
      </div>
    </div>
  );
}
