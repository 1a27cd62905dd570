/** Starts the solver, or says why it cannot. */

import { render } from "preact";
import { type Calculator, load } from "signal-newsvendor";
import { Maths } from "../parts/maths.js";
import { workedExample } from "../state/examples.js";
import { nextTask } from "../state/slices.js";
import { startStrings } from "../strings/start.js";
import { adoptStyles } from "../styles/adopt.js";

/** Tests the newest feature that the page uses of Safari, Firefox and Chrome, in that order. */
const browserIsOld = (): boolean =>
  typeof DecompressionStream === "undefined" ||
  !CSS.supports("selector(:has(a))") ||
  !CSS.supports("grid-template-rows", "subgrid");

/** What to tell the reader of a calculator that did start. */
export const browserProblems = (): string[] => (browserIsOld() ? [startStrings.mayLookWrong] : []);

/** A browser's first layout of text takes as long as all the rest of the answer's. */
async function prepareToShow(root: HTMLElement) {
  await nextTask();
  adoptStyles(root);
  await nextTask();
  const sample = document.createElement("div");
  sample.className = "app visually-hidden";
  render([<strong key="a">a</strong>, <Maths key="q">a q̂</Maths>], sample);
  root.appendChild(sample).getBoundingClientRect();
  sample.remove();
}

/** Without a calculator, `root` shows the reason. What is slow the first time is done here, a task for each. */
export async function start(root: HTMLElement): Promise<Calculator | undefined> {
  try {
    await nextTask();
    const [calculator] = await Promise.all([load(), prepareToShow(root)]);
    await nextTask();
    // WebAssembly compiles each function at its first call.
    calculator.solve(workedExample);
    await nextTask();
    return calculator;
  } catch {
    adoptStyles(root);
    render(
      <div class="app start-failure" role="alert">
        {browserIsOld() ? startStrings.tooOld : startStrings.blocked}
      </div>,
      root,
    );
    return undefined;
  }
}
