// Made-up hosts, answered from disk: no request in these tests leaves the browser.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";

export const dist = join(import.meta.dirname, "../../../dist");
export const singleFile = readFileSync(join(dist, "newsvendor.html"), "utf8");

export const SITE = "https://static.test/tools/newsvendor/";
export const COURSE = "https://course.test/week-3";

export function hostSite(page) {
  return page.context().route(`${SITE}**`, (route) => {
    const file = route.request().url().slice(SITE.length) || "index.html";
    return route.fulfill({ path: join(dist, "site", file) });
  });
}

/** Opens `html` as a page of a course, on another origin than the site. */
export async function openCoursePage(page, html, headers = {}) {
  const body = html.startsWith("<!doctype")
    ? html
    : `<!doctype html><html lang="en"><meta charset="utf-8"><title>Week 3</title><link rel="icon" href="data:,">${html}`;
  await hostSite(page);
  await page.route(COURSE, (route) => route.fulfill({ contentType: "text/html", headers, body }));
  await page.goto(COURSE);
}

export const figure = (scope, name = "commitment") => scope.locator(`[data-figure=${name}]`).first();
export const targetField = (scope) => scope.getByRole("textbox", { name: "Target level" });

/** The worked example is solved and drawn in `scope`, and follows an edit. */
export async function expectWorking(scope) {
  await expect(figure(scope)).toHaveText("71.2");
  await expect(scope.locator("[data-chart=orders] .chart svg")).toBeVisible();
  await targetField(scope).fill("90");
  await expect(figure(scope, "service")).toHaveText(/^90(\.0)?%$/);
}

export async function openShare(scope) {
  await scope.getByRole("button", { name: "Share" }).click();
  return scope.getByRole("dialog", { name: "Share this scenario" });
}

/** The preview holds a second calculator, whose labels are not the dialog's. */
export const optionsOf = (dialog) => dialog.locator(".share-options");

export async function sharedText(dialog, way) {
  await dialog.getByRole("radio", { name: way }).check();
  return dialog.getByRole("textbox", { name: new RegExp(`^${way} (to share|snippet)$`) }).inputValue();
}

/** Presses a button and saves what it downloads in the test's own folder. */
export async function download(button, testInfo) {
  const [file] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
  const path = testInfo.outputPath(file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

export async function downloadSharedFile(dialog, testInfo) {
  await dialog.getByRole("radio", { name: "File" }).check();
  return download(dialog.getByRole("button", { name: "Download the file" }), testInfo);
}

/** A scenario whose best commitment is easy to see: always `units`. */
export function steady(units, name = "Every day") {
  return {
    version: 1,
    economics: { price: 6, commitCost: 2 },
    signals: [{ name, probability: 1, demand: { family: "constant", value: units } }],
  };
}

export function fragment(scenario, options = {}) {
  return `#${new URLSearchParams({ ...options, scenario: JSON.stringify(scenario) })}`;
}
