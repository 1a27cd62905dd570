// Builds dist/site/, dist/newsvendor.html and dist/element.js around an engine that is already compiled.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, root } from "../wasm/bundle.mjs";

const dist = join(root, "dist");
const scriptTag = '<script src="site.ts"></script>';

/**
 * In plain ASCII a script is read alike whatever its server or the host page says, and in half the memory.
 * @param {string} code
 */
const inAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`);

/**
 * A classic script that may also stand inside a script element, where "</script" and "<!--" may not.
 * As one named function it can read its own text, and so start a worker or save a copy without fetching anything.
 * @param {string} entry
 */
async function script(entry) {
  const code = (await bundle(entry, "iife")).replace(/<(?=\/script|!--)/gi, "\\x3C");
  return `(function newsvendorProgram(){\n${inAscii(code)}\n})();`;
}

const template = readFileSync(join(root, "web/entries/index.html"), "utf8");
if (!template.includes(scriptTag)) throw new Error(`web/entries/index.html needs ${scriptTag}.`);

const program = await script("web/entries/site.ts");
const element = await script("web/entries/element.ts");

rmSync(join(dist, "site"), { recursive: true, force: true });
mkdirSync(join(dist, "site"), { recursive: true });
writeFileSync(join(dist, "site/calculator.js"), program);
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
