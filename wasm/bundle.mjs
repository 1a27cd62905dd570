// What the package's build and the page's build share: the compiled engine as modules, and licence notices.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipAsync } from "@gfx/zopfli";
import { build } from "vite";
import { trimPlot } from "./trim-plot.mjs";

export const root = resolve(import.meta.dirname, "..");

const engineFolder = process.env.NEWSVENDOR_ENGINE_DIR ?? join(root, "build/wasm");

/** @type {Promise<Uint8Array> | undefined} */
let compressed;

/** @type {Record<string, () => string | Promise<string>>} */
const engineModules = {
  "#engine/glue": () => readFileSync(join(engineFolder, "engine.js"), "utf8"),
  "#engine/binary": async () => {
    // Zopfli writes ordinary gzip, 5% smaller than zlib's best.
    compressed ??= gzipAsync(readFileSync(join(engineFolder, "engine.wasm")), { numiterations: 1 });
    return `export default "${Buffer.from(await compressed).toString("base64")}";`;
  },
};

/** @type {import("vite").Plugin} */
const engine = {
  name: "engine",
  enforce: "pre",
  resolveId: (id) => (id in engineModules ? `\0${id}` : null),
  load: (id) => engineModules[id.slice(1)]?.(),
};

/** @param {string} folder An installed package. */
function noticeOf(folder) {
  const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name}\n\n${file ? readFileSync(join(folder, file), "utf8") : `Licence: ${license}`}`;
}

/** @param {string[]} moduleIds */
function noticesComment(moduleIds) {
  const folders = moduleIds.flatMap((id) => id.match(/^[^\0]*\/node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  const notices = [
    `Signal Newsvendor\n\n${readFileSync(join(root, "LICENSE"), "utf8")}`,
    readFileSync(join(root, "wasm/engine-notices.txt"), "utf8"),
    ...[...new Set(folders)].sort().map(noticeOf),
  ];
  const text = notices.map((notice) => notice.trim()).join("\n\n----\n\n");
  return `/*! ${text.replaceAll("*/", "* /").replaceAll("\r", "")}\n*/`;
}

/**
 * An entry and all that it imports, with the notices of what went into it.
 * @param {string} entry Path from the top of the project.
 * @param {"es" | "cjs"} format The package is a readable module; the page is minified.
 * @param {import("vite").Rolldown.OutputOptions} output
 */
export async function bundle(entry, format, output) {
  const results = await build({
    configFile: false,
    root,
    logLevel: "warn",
    plugins: [engine, trimPlot],
    resolve: { alias: { "signal-newsvendor": join(root, "wasm/src/index.ts") } },
    build: {
      write: false,
      target: "es2022",
      // The oldest browsers that the page promises to work in.
      cssTarget: ["chrome117", "firefox121", "safari16.4"],
      minify: format === "cjs",
      lib: { entry: join(root, entry), formats: [format] },
      rolldownOptions: {
        checks: { bundlerTimings: false },
        preserveEntrySignatures: "allow-extension",
        // So that the package's index does not draw the file readers into the page's first chunk.
        treeshake: { moduleSideEffects: [{ test: /\/wasm\/src\//, sideEffects: false }] },
        output,
      },
    },
  });
  const outputs = [results].flat().flatMap((result) => ("output" in result ? result.output : []));
  const chunks = outputs.filter((file) => file.type === "chunk");
  if (chunks.length < outputs.length) throw new Error(`${entry} must import styles with "?inline".`);
  const used = chunks.flatMap(({ modules }) =>
    Object.keys(modules).filter((id) => modules[id]?.renderedLength),
  );
  return { notices: noticesComment(used), chunks };
}
