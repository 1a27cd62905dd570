// The built single file in Chromium: opening it and dragging, at full speed and slowed. `goal` is in milliseconds.
import { chromium } from "@playwright/test";
import config from "../browser/playwright.config.js";
import { chromiumNames, findBrowser } from "../browser/support/find-browser.js";
import { normal, workedExample } from "../support/scenarios.js";
import { median } from "./timing.mjs";

const file = new URL("../../dist/newsvendor.html", import.meta.url).href;
const DRAG_STEPS = 60;
const SLOWED = 4;

const orderSheet = {
  ...workedExample(),
  target: { measure: "in-stock", level: 0.98 },
  signals: Array.from({ length: 12 }, (_, index) => ({
    name: `Day ${index + 1}`,
    probability: 1 / 12,
    demand: normal(5000 + 1100 * index, 1500 + 330 * index),
  })),
  orderStep: 1,
  randomize: false,
};

const row = (name, milliseconds, goal) => ({ name, milliseconds, goal });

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
    if (!changes.some(({ target }) => target.closest("[data-chart=orders] .chart"))) return;
    const inputs = waitingForChart;
    waitingForChart = [];
    afterPaint((now) => times.chart.push(...inputs.map((timeStamp) => now - timeStamp)));
  }).observe(document, { attributes: true, childList: true, subtree: true });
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
  await page.evaluate(() => Object.assign(window.times, { answer: [], chart: [] }));
  const { x, y, width, height } = await page.getByRole("slider", { name }).first().boundingBox();
  await page.mouse.move(x + 0.3 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.3 * width + DRAG_STEPS, y + height / 2, { steps: DRAG_STEPS });
  await page.mouse.up();
  await settle(page);
  return page.evaluate(() => window.times);
}

async function open(browser, rate, fragment = "") {
  const page = await browser.newPage({ viewport: config.use.viewport });
  await page.addInitScript(installTimers);
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate });
  // A new window keeps both cores busy for a while, which is no part of opening a file.
  await page.waitForTimeout(1500);
  await page.goto(file + fragment);
  await page.waitForTimeout(1500 * Math.sqrt(rate));
  return page;
}

/** The page is blank until it has the worked example's answer. */
async function timeToAnswer(browser, rate) {
  const times = [];
  for (let count = 0; count < 5; count++) {
    const page = await open(browser, rate);
    times.push(
      await page.evaluate(() => performance.getEntriesByName("first-contentful-paint")[0].startTime),
    );
    await page.close();
  }
  return median(times);
}

async function dragRows(page) {
  const { chart: byHand } = await drag(page, "Move the demand curve, Big news");
  await page.keyboard.press("Control+z");
  const { answer, chart } = await drag(page, "Target level");
  await page.close();
  return [
    row("Dragging a demand curve: pointer to painted chart, median", median(byHand), null),
    row("Dragging a slider: input to painted answer, median", median(answer), 16.7),
    row("Dragging a slider: input to painted chart, median", median(chart), null),
  ];
}

/** Browsers report only tasks of 50 ms or more, so 0 stands for less. */
async function longestTaskRows(page) {
  async function longest(during) {
    await settle(page);
    const tasks = await page.evaluate(() => window.times.tasks.splice(0));
    return row(`Slowed, 12 signals in whole units: longest task ${during}`, Math.max(0, ...tasks), 120);
  }
  const rows = [await longest("in opening the file")];
  // The data view has no inputs of the scenario.
  const tabs = await page.getByRole("tab").filter({ hasNotText: "Your data" }).all();
  for (const [index, tab] of tabs.entries()) {
    await tab.click();
    await settle(page);
    await page.getByRole("textbox", { name: "Target level" }).fill(String(97 - index));
    rows.push(await longest(`in opening ${await tab.textContent()} and an edit there`));
  }
  return rows;
}

export async function pageRows() {
  const executablePath = findBrowser("CHROMIUM", [...chromiumNames, "chromium-headless-shell"]);
  const browser = await chromium.launch({ ...config.use.launchOptions, executablePath });
  const heavy = `#${new URLSearchParams({ scenario: JSON.stringify(orderSheet) })}`;
  try {
    return [
      row("Opening the single file, to the answer on screen", await timeToAnswer(browser, 1), 500),
      row(`The same on a processor slowed ${SLOWED} times`, await timeToAnswer(browser, SLOWED), 1000),
      ...(await dragRows(await open(browser, 1))),
      ...(await longestTaskRows(await open(browser, SLOWED, heavy))),
    ];
  } finally {
    await browser.close();
  }
}
