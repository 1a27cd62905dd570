import { useMemo, useState } from "preact/hooks";
import type { Demand, Scenario, Varying } from "signal-newsvendor";
import { BarButton } from "../parts/bar-button.js";
import { Note } from "../parts/controls.js";
import { Dialog } from "../parts/dialog.js";
import { GUESS_FIRST } from "../state/concealed.js";
import { useApp, useKept } from "../state/context.js";
import type { Options, ViewId } from "../state/options.js";
import { shareStrings } from "../strings/share.js";
import { OptionFields } from "./option-fields.js";
import { Preview } from "./preview.js";
import type { Site } from "./site.js";
import { Ways } from "./ways.js";

function isTable(demand: Demand<Varying>): boolean {
  if (demand.family === "mixture") return demand.components.some((component) => isTable(component.demand));
  return demand.family === "table";
}

function holdsTable({ signals = [], continuousSignal }: Scenario): boolean {
  return [...signals, continuousSignal].some((signal) => signal && isTable(signal.demand));
}

function ShareDialog({ site, onClose }: { site: Site; onClose(): void }) {
  const app = useApp();
  const state = app.state();
  // The choices are for others, so they leave this page as it is; they outlast the dialog.
  const chosen = useKept<Partial<Options>>("share.options", {});
  const options = useMemo(() => ({ ...state.options, ...chosen.value }), [state.options, chosen.value]);
  const [wanted, setView] = useState<ViewId | undefined>(state.view);
  const view = wanted && options.views.includes(wanted) ? wanted : undefined;
  const [guessFirst, setGuessFirst] = useState(state.lesson === GUESS_FIRST);
  const otherLesson = state.lesson === GUESS_FIRST ? undefined : state.lesson;
  const shared = { ...state, options, view, lesson: guessFirst ? GUESS_FIRST : otherLesson };
  return (
    <Dialog title={shareStrings.title} wide onClose={onClose}>
      {app.stale.value && <Note tone="warning">{shareStrings.hasNoAnswer}</Note>}
      {holdsTable(state.scenario) && <Note tone="warning">{shareStrings.holdsTable}</Note>}
      <div class="share">
        <Ways template={site.template} shared={shared} />
        <OptionFields
          options={options}
          onChange={(change) => (chosen.value = { ...chosen.value, ...change })}
          view={view}
          onView={setView}
          guessFirst={guessFirst}
          onGuessFirst={setGuessFirst}
        />
        <Preview key={`${options.layout} ${guessFirst}`} site={site} shared={shared} />
      </div>
    </Dialog>
  );
}

export function ShareButton({ site }: { site: Site }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <BarButton icon="share" label={shareStrings.share} onClick={() => setOpen(true)} />
      {open && <ShareDialog site={site} onClose={() => setOpen(false)} />}
    </>
  );
}
