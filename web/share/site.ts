import type { ComponentType } from "preact";
import type { Calculator } from "signal-newsvendor";
import type { PageState } from "../state/link.js";

export interface Copy {
  update(change: Partial<PageState>): void;
  unmount(): void;
}

/** What the Share dialog needs from the page around it, which it may not import. */
export interface Site {
  /** The page's HTML, into which a saved copy puts its state and the script. */
  template: string;
  /** Runs a second calculator, for the preview. */
  mount(root: ShadowRoot, settings: PageState & { calculator: Calculator; Share?: ComponentType }): Copy;
}
