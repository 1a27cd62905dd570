// What `./run` installs or asks for on other systems, which a folder of stand-in programs imitates.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "./outside.js";

const real = ["bash", "dirname", "env", "sort", "xargs", "echo"];
const tools = ["make", "cmake", "emcmake", "node", "npm", "c++", "git", "clang-format", "clang-tidy"];
const forLinux = ["shellcheck", "WebKitWebDriver", "xvfb-run", "xauth"];
const present = (...names) => Object.fromEntries(names.map((name) => [name, "true"]));

/** Runs the installer with only these programs on the path, each given as a line of shell. */
function install(programs, purposes, env = {}) {
  const folder = mkdtempSync(join(tmpdir(), "newsvendor-path-"));
  for (const name of real) {
    symlinkSync(
      execFileSync("bash", ["-c", `type -P ${name}`], { encoding: "utf8" }).trim(),
      join(folder, name),
    );
  }
  for (const [name, line] of Object.entries(programs)) {
    if (line) writeFileSync(join(folder, name), `#!/bin/sh\n${line}\n`, { mode: 0o755 });
  }
  const { status, stdout, stderr } = spawnSync(join(root, ".ci/install"), purposes, {
    env: { PATH: folder, CMAKE_PREFIX_PATH: process.env.CMAKE_PREFIX_PATH, ...env },
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  return { status, said: stdout + stderr };
}

const ubuntu = {
  ...present(...tools, ...forLinux),
  uname: "echo Linux",
  sudo: '"$@"',
  "apt-get": '[ "$1" = update ] || echo "apt-get $*" >&2',
  "apt-cache": 'case $2 in chromium*|firefox*) echo "Candidate: (none)";; *) echo "Candidate: 1.0";; esac',
};

test("on Ubuntu, apt installs what is missing and nothing else", () => {
  const { status, said } = install({ ...ubuntu, cmake: null, emcmake: null }, ["build"]);
  expect(said).toMatch(/^apt-get install .* ca-certificates cmake emscripten$/m);
  expect(status).toBe(0);
});

test("where apt has no browser, and only a snap's stub is there, it says how to get one", () => {
  const { status, said } = install({ ...ubuntu, shellcheck: null, "chromium-browser": "false" }, ["test"]);
  expect(said).toMatch(/ca-certificates shellcheck$/m);
  expect(said).toMatch(/set CHROMIUM.*\n.*set FIREFOX/);
  expect(status).toBe(1);
});

test("with everything there, it asks for nothing", () => {
  const programs = { ...ubuntu, ...present("google-chrome", "firefox") };
  expect(install(programs, ["build", "test"])).toEqual({ status: 0, said: "" });
});

test("on macOS it prints the line for Homebrew", () => {
  const mac = { ...present(...tools, "Google Chrome"), uname: "echo Darwin", node: null, npm: null };
  expect(install(mac, ["build", "test"])).toEqual({
    status: 1,
    said: "Run this, then try again:\nbrew install firefox node shellcheck\n",
  });
});

test.each([
  ["without apt", { "apt-get": null }, {}],
  ["when told not to install", {}, { NEWSVENDOR_INSTALL: "no" }],
])("%s, it only names what is missing", (_, programs, env) => {
  expect(install({ ...ubuntu, cmake: null, ...programs }, ["build"], env)).toEqual({
    status: 1,
    said: "Install these (the names are Debian's), then try again: cmake\n",
  });
});
