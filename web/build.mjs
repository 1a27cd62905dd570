// Builds dist/site/, dist/newsvendor.html and dist/element.js around an engine that is already compiled.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, root } from "../wasm/bundle.mjs";

const dist = join(root, "dist");
const scriptTag = '<script src="site.ts"></script>';

/** Makes browsers read a script as UTF-8, whatever its server or the host page says. */
const byteOrderMark = "\ufeff";

/**
 * A classic script that may also stand inside a script element, where "</script" and "<!--" may not.
 * As one named function it can read its own text, and so start a worker or save a copy without fetching anything.
 * @param {string} entry
 */
async function script(entry) {
  const code = (await bundle(entry, "iife")).replace(/<(?=\/script|!--)/gi, "\\x3C");
  return `(function newsvendorProgram(){\n${code}\n})();`;
}

const template = readFileSync(join(root, "web/entries/index.html"), "utf8");
if (!template.includes(scriptTag)) throw new Error(`web/entries/index.html needs ${scriptTag}.`);

const program = await script("web/entries/site.ts");
const element = byteOrderMark + (await script("web/entries/element.ts"));

rmSync(join(dist, "site"), { recursive: true, force: true });
mkdirSync(join(dist, "site"), { recursive: true });
writeFileSync(join(dist, "site/calculator.js"), byteOrderMark + program);
writeFileSync(
  join(dist, "site/index.html"),
  template.replace(scriptTag, '<script src="calculator.js"></script>'),
);
writeFileSync(
  join(dist, "newsvendor.html"),
  template.replace(scriptTag, () => `<script>${program}</script>`),
);
writeFileSync(join(dist, "site/element.js"), element);
writeFileSync(join(dist, "element.js"), element);
