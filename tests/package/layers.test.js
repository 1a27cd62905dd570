import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, test } from "vitest";

/** Each folder may import only those before it, so none imports one that imports it. */
const layers = {
  web: "text strings styles state parts charts answer inputs views share shell entries",
  "core/src": "numerics demand model solvers analysis cycle history daily teaching",
};

/** Pairs of a file and a file that it imports or includes, as paths from `top`. */
function importsIn(top) {
  const folder = join(import.meta.dirname, "../..", top);
  const files = readdirSync(folder, { recursive: true }).filter((file) => /\.(tsx?|[ch]pp)$/.test(file));
  return files.flatMap((file) => {
    const text = readFileSync(join(folder, file), "utf8");
    const imported = [...text.matchAll(/(?:from|import) "(\.[^"]+)"/g)];
    const included = [...text.matchAll(/#include "(?!newsvendor\/)([^"]+\/[^"]+)"/g)];
    return [
      ...imported.map(([, path]) => [file, join(dirname(file), path)]),
      ...included.map(([, path]) => [file, join(path)]),
    ];
  });
}

test.each(Object.entries(layers))("the folders of %s depend on each other one way", (top, order) => {
  const rank = (file) => order.split(" ").indexOf(file.split(sep)[0]);
  const imports = importsIn(top);
  expect(imports.length).toBeGreaterThan(50);
  expect(imports.filter(([from, to]) => rank(to) < 0 || rank(to) > rank(from))).toEqual([]);
});
