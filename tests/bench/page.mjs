// The built single file in Chromium: opening it, and dragging a slider and a handle. `goal` is in milliseconds.
import { chromium } from "@playwright/test";
import config from "../browser/playwright.config.js";
import { chromiumNames, findBrowser } from "../browser/support/find-browser.js";
import { median } from "./timing.mjs";

const file = new URL("../../dist/newsvendor.html", import.meta.url).href;
const DRAG_STEPS = 60;

/** Runs in the page before its own script. A message posted in a frame's callback arrives after its paint. */
function installTimers() {
  const afterPaint = (record) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => record(performance.now());
      port2.postMessage(null);
    });
  const times = { answer: [], chart: [], tasks: [] };
  let waitingForChart = [];
  window.times = times;
  function record({ timeStamp }) {
    afterPaint((now) => times.answer.push(now - timeStamp));
    waitingForChart.push(timeStamp);
  }
  addEventListener("input", record);
  addEventListener("pointermove", (event) => event.buttons && event.target.closest(".plot") && record(event));
  new MutationObserver((changes) => {
    if (!changes.some(({ target }) => target.matches("[data-chart=orders] .chart"))) return;
    const inputs = waitingForChart;
    waitingForChart = [];
    afterPaint((now) => times.chart.push(...inputs.map((timeStamp) => now - timeStamp)));
  }).observe(document, { childList: true, subtree: true });
  new PerformanceObserver((list) =>
    times.tasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({
    type: "longtask",
  });
}

async function settle(page) {
  await page.waitForTimeout(500);
  await page.waitForFunction(() => !document.querySelector("[aria-busy=true]"), null, { timeout: 120_000 });
  await page.waitForTimeout(500);
}

/** Drags a slider to the right, and returns the times from then until all trailing work is done. */
async function drag(page, name) {
  await settle(page);
  await page.evaluate(() => Object.assign(window.times, { answer: [], chart: [], tasks: [] }));
  const { x, y, width, height } = await page.getByRole("slider", { name }).first().boundingBox();
  await page.mouse.move(x + 0.3 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.3 * width + DRAG_STEPS, y + height / 2, { steps: DRAG_STEPS });
  await page.mouse.up();
  await settle(page);
  return page.evaluate(() => window.times);
}

export async function pageRows() {
  const executablePath = findBrowser("CHROMIUM", chromiumNames);
  const browser = await chromium.launch({ ...config.use.launchOptions, executablePath });
  const row = (name, milliseconds, goal) => ({ name, milliseconds, goal });
  try {
    const openings = [];
    let page;
    for (let count = 0; count < 9; count++) {
      await page?.close();
      page = await browser.newPage({ viewport: config.use.viewport });
      await page.addInitScript(installTimers);
      // A new window keeps both cores busy for a while, which is no part of opening a file.
      await page.waitForTimeout(1500);
      await page.goto(file);
      await page.waitForTimeout(1500);
      // The page is blank until it has the answer.
      openings.push(
        await page.evaluate(() => performance.getEntriesByName("first-contentful-paint")[0].startTime),
      );
    }
    const rows = [row("Opening the single file, to the answer on screen", median(openings), 500)];
    const { chart: byHand } = await drag(page, "Move the demand curve, Big news");
    rows.push(row("Dragging a demand curve: pointer to painted chart, median", median(byHand), null));
    await page.keyboard.press("Control+z");
    // The data view has no inputs of the scenario.
    for (const tab of await page.getByRole("tab").filter({ hasNotText: "Your data" }).all()) {
      const view = await tab.textContent();
      await tab.click();
      const { answer, chart, tasks } = await drag(page, "Target level");
      if (view === "Plan") {
        rows.push(row("Slider in Plan: input to painted answer, median", median(answer), 33));
        rows.push(row("Slider in Plan: input to painted chart, median", median(chart), null));
      }
      // Browsers report only tasks of 50 ms or more.
      rows.push(row(`Slider in ${view}: longest task (0: none over 50 ms)`, Math.max(0, ...tasks), 100));
    }
    return rows;
  } finally {
    await browser.close();
  }
}
