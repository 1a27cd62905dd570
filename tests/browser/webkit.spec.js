import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { dist } from "./support/hosts.js";
import { expect, test } from "./support/test.js";
import { withWebKit } from "./support/webkit.js";

test("the single file solves, draws every view and shows every sign of the working in WebKit", async () => {
  test.skip(process.platform !== "linux", "WebKitGTK runs on Linux");
  test.slow();
  await withWebKit(async ({ goto, evaluate }) => {
    const texts = (selector) =>
      evaluate((all) => [...document.querySelectorAll(all)].map((each) => each.textContent), selector);
    const open = (view) => evaluate((id) => location.assign(`#view=${id}`), view);
    await goto(pathToFileURL(join(dist, "newsvendor.html")).href);
    await expect.poll(() => texts("[data-figure=commitment]")).toEqual(["71.2"]);

    const charts = { plan: "orders", "trade-offs": "service", cycle: "cycle-service" };
    for (const [view, chart] of Object.entries(charts)) {
      await open(view);
      await expect(async () => {
        await evaluate((id) => document.querySelector(`[data-chart=${id}]`).scrollIntoView(), chart);
        expect(await texts(`[data-chart=${chart}] .chart svg text`)).not.toEqual([]);
      }).toPass({ timeout: 30_000 });
    }

    await open("learn");
    await expect.poll(() => texts(".formula")).toContain("3−2+0.5×(−2)=0");
    // Whether WebKit draws a minus that is an operator depends on the fonts at hand.
    expect(await texts(".formula mo")).not.toContain("−");
    const unseen = await evaluate(() =>
      [...document.querySelectorAll(".formula :is(mo, mi, mn, mtext)")]
        .filter((token) => token.getBoundingClientRect().height === 0)
        .map((token) => token.textContent),
    );
    expect(unseen).toEqual([]);
  });
});
