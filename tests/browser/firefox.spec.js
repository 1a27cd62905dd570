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
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    const shown = (name) => async () =>
      (await page.$(`pierce/[data-figure=${name}]`))?.evaluate((figure) => figure.textContent);

    for (const address of [site, pathToFileURL(join(dist, "newsvendor.html")).href]) {
      await page.goto(address);
      await expect.poll(shown("commitment")).toBe("71.2");
      await expect.poll(shown("multiplier")).toBe("147.0");
      await page.waitForSelector("[data-chart=orders] .chart svg");
      await (await page.waitForSelector("[type=range][aria-label^='Target level']")).focus();
      await page.keyboard.press("ArrowRight");
      await expect.poll(shown("multiplier")).not.toBe("147.0");
    }

    await page.addScriptTag({ url: "element.js" });
    await page.evaluate(() => document.body.replaceChildren(document.createElement("newsvendor-calculator")));
    await expect.poll(shown("commitment")).toBe("71.2");
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
