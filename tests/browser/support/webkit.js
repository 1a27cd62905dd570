// Playwright drives only its own build of WebKit, so the system's is driven through plain WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "@playwright/test";
import { findBrowser } from "./find-browser.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Runs `use` with a WebKitGTK window on a virtual screen. */
export async function withWebKit(use) {
  const port = await freePort();
  const driver = findBrowser("WEBKIT_DRIVER", ["WebKitWebDriver"]);
  const screen = ["--auto-servernum", "--server-args=-screen 0 1400x1000x24"];
  const group = spawn("xvfb-run", [...screen, driver, "--host=127.0.0.1", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
    env: { ...process.env, NO_AT_BRIDGE: "1" },
  });

  async function send(path, body) {
    const request = body ? { method: "POST", body: JSON.stringify(body) } : {};
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, request)).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  try {
    await expect(() => send("/status")).toPass({ timeout: 60_000 });
    const { sessionId } = await send("/session", { capabilities: {} });
    const command = (name, body) => send(`/session/${sessionId}/${name}`, body);
    await command("window/rect", { width: 1366, height: 900 });
    await use({
      command,
      goto: (url) => command("url", { url }),
      evaluate: (run, ...args) => command("execute/sync", { script: `return (${run})(...arguments)`, args }),
    });
  } finally {
    process.kill(-group.pid);
  }
}
