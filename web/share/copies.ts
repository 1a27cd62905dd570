/** The copy that others get, and the instructor's own, from which it can be made again. */

import { GUESS_FIRST, PLAY } from "../state/concealed.js";
import { readLink, writeLink } from "../state/link.js";
import { defaultOptions, inputGroupIds, type Options } from "../state/options.js";
import type { Shared } from "./outputs.js";

/** What was chosen in the Share dialog. All else is as on the page. */
export type Choices = Pick<Shared, "view" | "lesson"> & { options: Partial<Options> };

const isExercise = (lesson: string | undefined) => lesson === GUESS_FIRST || lesson === PLAY;

/** Unless chosen otherwise, a copy that holds something back has no Share, by which that could be undone. */
export function theirCopy(page: Shared, choices: Choices): Shared {
  const start = page.options.draft ? readLink(page.options.draft) : page;
  const { view, lesson } = { ...start, ...choices };
  const options = { ...start.options, ...choices.options, draft: "" };
  // An open calculator lets a player leave the game, and so see its answer.
  if (lesson === PLAY && !choices.options.lock && !page.options.draft) options.lock = inputGroupIds;
  const holdsBack = isExercise(lesson) || options.lock.length + options.hide.length > 0;
  if (holdsBack) options.share = choices.options.share ?? "hide";
  if (lesson !== PLAY) options.seed = defaultOptions.seed;
  return {
    scenario: page.scenario,
    options,
    lesson,
    view: view && options.views.includes(view) ? view : undefined,
  };
}

/** Open to every edit, with a Share dialog that starts from the choices behind `theirs`. */
export function ownCopy(theirs: Shared): Shared {
  const draft = writeLink({ ...theirs, scenario: undefined, options: { ...theirs.options, share: "show" } });
  return { scenario: theirs.scenario, options: { ...defaultOptions, title: theirs.options.title, draft } };
}
