// The built single file in Chromium: opening it and dragging, at full speed and slowed. `goal` is in milliseconds.
import { chromium } from "@playwright/test";
import config from "../browser/playwright.config.js";
import { chromiumNames, findBrowser } from "../browser/support/find-browser.js";
import { normal, workedExample } from "../support/scenarios.js";
import { slowScenarios } from "./slow-scenarios.mjs";
import { median } from "./timing.mjs";

const file = new URL("../../dist/newsvendor.html", import.meta.url).href;
const DRAG_STEPS = 60;
const FRAME_MS = 16.7;
const SLOWED = 4;

const manySignals = Array.from({ length: 1000 }, (_, index) => ({
  name: `Day ${index + 1}`,
  probability: 0.001,
  demand: normal(50 + 0.3 * index, 10 + 0.04 * index),
}));

/** The fields of a link, for each kind of work that is heavy for the page. */
const heavyLinks = {
  "A cycle of 365 days": { scenario: workedExample(), periods: 365 },
  "An order sheet of 12 signals": { scenario: slowScenarios["Order sheet: 12 signals near 10,000"] },
  "A continuous signal, two humps": { scenario: slowScenarios["Continuous signal: two humps"] },
  "1,000 signals": { scenario: { ...workedExample(), signals: manySignals } },
};

const row = (name, milliseconds, goal) => ({ name, milliseconds, goal });

async function repeat(count, measure) {
  const results = [];
  while (results.length < count) results.push(await measure());
  return results;
}

async function settle(page) {
  do await page.waitForTimeout(600);
  while (
    await page.evaluate(() => !document.querySelector(".app") || !!document.querySelector("[aria-busy=true]"))
  );
  // The address is written, and the answer announced, a little later.
  await page.waitForTimeout(400);
}

async function inNewPage(browser, rate, use) {
  const page = await browser.newPage({ viewport: config.use.viewport });
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate });
  // A new window keeps both cores busy for a while, which is no part of opening a file.
  await page.waitForTimeout(1500);
  return use(page).finally(() => page.close());
}

/** Runs in the page before its own script. A drag's times run from when the page is given the event. */
function installTimers() {
  // Sizes are reported at the end of a frame's work, and a message posted then arrives after its paint.
  function afterPaint(record) {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => record(performance.now());
      port2.postMessage(null);
    });
    observer.observe(document.documentElement);
  }
  window.times = { steps: [] };
  const behind = new Set();
  let inputs = [];
  function record() {
    inputs.push(performance.now());
    behind.add("orders").add("demand");
  }
  addEventListener("input", record, true);
  addEventListener(
    "pointermove",
    ({ buttons, target }) => buttons && target.closest(".plot") && record(),
    true,
  );
  let answered = false;
  new MutationObserver((changes) => {
    if (!answered && document.querySelector(".sentence")) {
      answered = true;
      afterPaint((now) => (window.times.answer = now));
    }
    for (const { target } of changes)
      behind.delete(target.closest?.(".chart > svg")?.closest("[data-chart]").dataset.chart);
    if (behind.size > 0 || inputs.length === 0) return;
    const drawn = inputs;
    inputs = [];
    afterPaint((now) => window.times.steps.push(...drawn.map((began) => now - began)));
  }).observe(document, { attributes: true, childList: true, subtree: true });
}

async function openTimed(page) {
  await page.addInitScript(installTimers);
  await page.goto(file);
  await settle(page);
}

/** By the later of two clocks: the page's own, and the browser's for the first thing that reaches the screen. */
async function timeToAnswer(page) {
  await openTimed(page);
  return page.evaluate(() =>
    Math.max(window.times.answer, performance.getEntriesByName("first-contentful-paint")[0].startTime),
  );
}

/** Each step is far enough to change the value. It is painted once the answer and both charts in view are. */
async function timeToPaint(page, name) {
  await openTimed(page);
  const { x, y, width, height } = await page.getByRole("slider", { name }).first().boundingBox();
  await page.mouse.move(x + 0.3 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.3 * width + 1.5 * DRAG_STEPS, y + height / 2, { steps: DRAG_STEPS });
  await page.mouse.up();
  return median(await page.evaluate(() => window.times.steps));
}

/** From a trace, which unlike the page's own list of long tasks has the browser's reading of the file too. */
async function longestTask(page, act) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  await act();
  await settle(page);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const threads = new Set(traceEvents.filter(({ args }) => args?.name === "CrRendererMain").map(threadOf));
  const tasks = traceEvents.filter((event) => event.name === "RunTask" && threads.has(threadOf(event)));
  return tasks.reduce((most, { dur = 0 }) => Math.max(most, dur / 1000), 0);
}

/** The link as the page itself writes it, after a change that is taken back. */
async function addressOf(page, { scenario, ...options }) {
  await page.goto(`${file}#${new URLSearchParams({ ...options, scenario: JSON.stringify(scenario) })}`);
  for (const name of ["Learn", "Plan"]) await page.getByRole("tab", { name, exact: true }).click();
  await page.waitForURL(/view=plan/);
  return page.url();
}

/** The longest task of each step of a visit. Playwright finds an element before the trace, as that takes long too. */
async function visit(page, address) {
  const times = {};
  async function click(step, selector, hasText) {
    const target = page.locator(selector, { hasText }).first();
    await target.hover();
    times[step] = await longestTask(page, () => page.mouse.down().then(() => page.mouse.up()));
  }
  async function type(step, selector, text) {
    await page.locator(selector).first().selectText();
    times[step] = await longestTask(page, () => page.keyboard.insertText(text));
  }
  times.opening = await longestTask(page, () => page.goto(address));
  for (const [index, view] of ["Plan", "Trade-offs", "Planning cycle", "Learn"].entries()) {
    if (index > 0) await click(view, "[role=tab]", view);
    await type(`an edit in ${view}`, ".number[aria-label='Target level']", String(95 - index));
  }
  await click("Your data", "[role=tab]", "Your data");
  await click("the sample file", ".view button", "Try a made-up sample");
  await type("an edit for all products", "[aria-label='Target, all products']", "95");
  await click("leaving Your data", "[role=tab]", "Plan");
  await click("back to Learn", "[role=tab]", "Learn");
  await click("Share", ".bar-button", "Share");
  await click("homework", ".share-ways label", "Homework");
  await page.keyboard.press("Escape");
  await click("the game", ".view button", /^Play/);
  for (const step of ["its first day", "its second day"]) {
    await page.locator(".play-panel [type=text]").fill("100");
    await click(step, ".play-panel .primary");
  }
  await page.locator(".play-panel [type=text]").fill("100");
  await click("the debrief", ".play-panel .quiet");
  return times;
}

/** Each step's figure is the median of three visits, since one task alone says more of the machine than of the page. */
async function longestTaskRows(browser, name, link) {
  const address = await inNewPage(browser, 1, (page) => addressOf(page, link));
  const visits = await repeat(3, () => inNewPage(browser, SLOWED, (page) => visit(page, address)));
  const [opening, ...steps] = Object.keys(visits[0]).map((step) => ({
    step,
    time: median(visits.map((times) => times[step])),
  }));
  const worst = steps.reduce((most, next) => (next.time > most.time ? next : most));
  return [
    row(`${name}, slowed: longest task in opening`, opening.time, 120),
    row(`${name}, slowed: longest task after that (${worst.step})`, worst.time, 120),
  ];
}

export async function pageRows() {
  const executablePath = findBrowser("CHROMIUM", [...chromiumNames, "chromium-headless-shell"]);
  const browser = await chromium.launch({ ...config.use.launchOptions, executablePath });
  const opening = async (rate) => median(await repeat(5, () => inNewPage(browser, rate, timeToAnswer)));
  const dragging = (name) => inNewPage(browser, 1, (page) => timeToPaint(page, name));
  try {
    const rows = [
      row("Opening the single file, to the answer on screen", await opening(1), 500),
      row(`The same on a processor slowed ${SLOWED} times`, await opening(SLOWED), 1000),
      row("Dragging a slider, to the painted answer and charts", await dragging("Target level"), FRAME_MS),
      row("Dragging an order, the same", await dragging("Your order, Quiet day"), FRAME_MS),
      row("Dragging a demand curve, the same", await dragging("Move the demand curve, Big news"), FRAME_MS),
    ];
    for (const [name, link] of Object.entries(heavyLinks))
      rows.push(...(await longestTaskRows(browser, name, link)));
    return rows;
  } finally {
    await browser.close();
  }
}
