import type { ComponentType } from "preact";
import { lazy } from "../parts/lazy.js";
import type { App } from "../state/app.js";
import type { ViewId } from "../state/options.js";
import { whenSolved } from "../views/when-solved.js";

/** What each tab shows. Their order and names come from the options and their strings. */
export const views: Record<ViewId, ComponentType> = {
  plan: lazy(async () => whenSolved((await import("../views/plan/plan-view.js")).PlanView)),
  "trade-offs": lazy(async () =>
    whenSolved((await import("../views/trade-offs/trade-offs-view.js")).TradeOffsView),
  ),
  cycle: lazy(async () => whenSolved((await import("../views/cycle/cycle-view.js")).CycleView)),
  data: lazy(async () => (await import("../views/data/data-view.js")).YourDataView),
  learn: lazy(async () => (await import("../views/learn/learn-view.js")).LearnView),
};

/** The view that was asked for, if the options show it; else the first that they do. */
export function currentView({ options, view }: App): ViewId | undefined {
  const shown = options.value.views;
  return shown.find((id) => id === view.value) ?? shown[0];
}
