/** docs/solvers.md quotes the code, and is of no use to an auditor once the two part. */

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const inOneLine = (path) => read(path).replace(/\s+/g, " ");
const page = read("docs/solvers.md");

test("each bound's line is in the file that the page names, under a comment with its number", () => {
  const bounds = [...page.matchAll(/^\*\*(Bound \d+)\.\*\*[\s\S]*?^> `(.+?)`: `(.+)`$/gm)];
  expect(bounds.map(([, name]) => name)).toEqual(Array.from({ length: 18 }, (_, i) => `Bound ${i + 1}`));
  for (const [, name, file, line] of bounds) {
    const [, below = ""] = inOneLine(`core/src/${file}`).split(new RegExp(`${name}[.:]`));
    expect(below, name).toContain(line);
  }
});

test("each symbol's identifiers, and each test that the page names, are where it says", () => {
  const symbols = [...page.matchAll(/\| (`[^|]+`) \| `([^`]+pp)` \| `(\w+_test.cpp)` \|$/gm)];
  const tests = [...page.matchAll(/\| `(\w+_test.cpp)` \| (".+") \|$/gm)];
  expect(Math.min(symbols.length, tests.length)).toBeGreaterThan(8);
  for (const [, names, file, testFile] of symbols) {
    for (const name of names.match(/\w+/g)) expect(read(`core/src/${file}`), file).toContain(name);
    expect(read(`tests/core/${testFile}`)).toContain("TEST_CASE");
  }
  for (const [, file, title] of tests) expect(read(`tests/core/${file}`), file).toContain(title);
});
