// Playwright drives only its own build of Firefox, so Puppeteer drives the system's.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { findBrowser } from "./support/find-browser.js";
import { dist } from "./support/hosts.js";
import { expect, test } from "./support/test.js";

test("the site, the single file and the element work in Firefox", async ({ site }) => {
  test.slow();
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findBrowser("FIREFOX", ["firefox-esr", "firefox"]),
    timeout: 120_000,
    // Firefox 140 lacks a command that Puppeteer sends to set a viewport.
    defaultViewport: null,
    args: ["--width=1280", "--height=900"],
    extraPrefsFirefox: { "network.dns.disabled": true, "network.captive-portal-service.enabled": false },
  });
  try {
    const errors = [];
    // Only `evaluate` is used, since Puppeteer's handles to elements can outlive their document in Firefox.
    const textOf = (page, selector) => () =>
      page.evaluate((wanted) => {
        const root = document.querySelector("newsvendor-calculator")?.shadowRoot ?? document;
        return root.querySelector(wanted)?.textContent;
      }, selector);
    const slider = "[type=range][aria-label^='Target level']";

    let page;
    for (const address of [site, pathToFileURL(join(dist, "newsvendor.html")).href]) {
      page = await browser.newPage();
      page.on("pageerror", (error) => errors.push(error.message));
      await page.goto(address);
      await expect.poll(textOf(page, "[data-figure=commitment]")).toBe("71.2");
      await expect.poll(textOf(page, "[data-figure=multiplier]")).toBe("147.0");
      await expect.poll(textOf(page, "[data-chart=orders] .chart svg")).toContain("Big news");
      await expect.poll(textOf(page, slider)).toBe("");
      await page.evaluate((wanted) => document.querySelector(wanted).focus(), slider);
      await page.keyboard.press("ArrowRight");
      await expect.poll(textOf(page, "[data-figure=multiplier]")).not.toBe("147.0");
    }

    await page.evaluate(() => {
      document.head.append(Object.assign(document.createElement("script"), { src: "element.js" }));
      document.body.replaceChildren(document.createElement("newsvendor-calculator"));
    });
    await expect.poll(textOf(page, "[data-figure=commitment]")).toBe("71.2");
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
