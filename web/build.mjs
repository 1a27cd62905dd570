// Builds dist/site/, dist/newsvendor.html and dist/element.js around an engine that is already compiled.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../wasm/bundle.mjs";
import { script } from "./script.mjs";

const dist = join(root, "dist");
const scriptTag = '<script src="site.ts"></script>';
const chunkReader = / *<!-- Single file only\..*?<\/script>\n/s;

const template = readFileSync(join(root, "web/entries/index.html"), "utf8");
if (!template.includes(scriptTag)) throw new Error(`web/entries/index.html needs ${scriptTag}.`);
// One other letter has Chromium keep the whole file in two bytes a letter, and read it half as fast.
if (/[^\0-\x7f]/.test(template)) throw new Error("Write web/entries/index.html in ASCII, with entities.");

const program = await script("web/entries/site.ts");
const element = await script("web/entries/element.ts");

rmSync(join(dist, "site"), { recursive: true, force: true });
mkdirSync(join(dist, "site"), { recursive: true });
writeFileSync(join(dist, "site/calculator.js"), program);
writeFileSync(
  join(dist, "site/index.html"),
  template.replace(chunkReader, "").replace(scriptTag, '<script src="calculator.js"></script>'),
);
writeFileSync(
  join(dist, "newsvendor.html"),
  template.replace(scriptTag, () => `<script>${program}</script>`),
);
writeFileSync(join(dist, "site/element.js"), element);
writeFileSync(join(dist, "element.js"), element);
