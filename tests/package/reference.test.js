/**
 * The reference cases. Those in published.json each name their source. The rest were computed with SciPy 1.10:
 * by SLSQP on the primal problem, by HiGHS at every commitment, and by trying every order in every state of a cycle.
 */

import { readdirSync, readFileSync } from "node:fs";
import { InputError, load } from "signal-newsvendor";
import { describe, expect, test } from "vitest";

const calculator = await load();
const folder = new URL("fixtures/cases/", import.meta.url);

describe.each(readdirSync(folder))("%s", (file) => {
  test.each(JSON.parse(readFileSync(new URL(file, folder), "utf8")))("$name", (reference) => {
    const call = () => calculator[reference.call](reference.scenario, reference.options);
    if (reference.error) {
      const path = expect.toSatisfy((found) => found.startsWith(reference.error.path));
      expect(call).toThrow(InputError);
      expect(call).toThrow(expect.objectContaining({ code: reference.error.code, path }));
      return;
    }
    const result = call();
    expect.hasAssertions();
    for (const [path, [value, tolerance]] of Object.entries(reference.expect ?? {})) {
      const actual = path
        .split(".")
        .filter(Boolean)
        .reduce((part, key) => part[key], result);
      if (typeof value !== "number") {
        expect(actual, path).toBe(value);
        continue;
      }
      // Arithmetic would take null for 0.
      expect(actual, path).toBeTypeOf("number");
      expect(Math.abs(actual - value), `${path} is ${actual}`).toBeLessThanOrEqual(tolerance);
    }
    if (reference.says) expect(result.warnings.map(({ code }) => code)).toContain(reference.says);
  });
});
