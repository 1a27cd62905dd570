// Bundles an entry as one classic script, in chunks that are compiled and run only when they are first wanted.
import { bundle } from "../wasm/bundle.mjs";

/** Stands around each chunk, for the reader in entries/index.html. */
const BORDER = "\n/*chunk*/\n";

/**
 * Each `import()` starts a chunk. These cut what would be too long for one task, and join what many views share.
 * @type {import("vite").Rolldown.CodeSplittingGroup[]}
 */
const groups = [
  { name: "engine", test: /#engine\/binary/ },
  { name: "d3", test: /node_modules\/d3-/ },
  { name: "plot", test: /node_modules\/@observablehq/ },
  { name: "scenario", test: /valibot|#engine\/glue|wasm\/src\/(shape|errors|task|steps|wording|planning)/ },
  { name: "sales", test: /wasm\/src\/(sales\/|history\/(?!index))/ },
  { name: "fflate", test: /node_modules\/fflate/ },
  { name: "preact", test: /node_modules\/@?preact/ },
  {
    name: "state",
    test: /web\/(state|strings|text|parts)\/|wasm\/src\//,
    tags: ["$initial"],
    includeDependenciesRecursively: false,
  },
];

/** The entry imports these but seldom uses them, so there they are run at their first use. */
const deferred = /^(sales|fflate)-/;

/**
 * The script's first chunk, which runs the others. It is written out as text, so it may use nothing around it.
 * @param {(place: number) => Function} chunkAt
 * @param {unknown} program The whole script's function, or its text.
 * @param {boolean} inTasks Whether the entry too may take several tasks.
 * @param {number[][]} needs For each chunk, what must run before it, and then itself. The entry is at place 1.
 */
function runChunks(chunkAt, program, inTasks, needs) {
  /** @type {object[]} */
  const results = [];
  /** @param {number} place */
  function require(place) {
    results[place] ??= chunkAt(place)({}, require, load, program);
    return results[place];
  }
  /** @param {number} place */
  async function load(place) {
    for (const needed of needs[place] ?? []) {
      if (results[needed]) continue;
      await new Promise((resolve) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = resolve;
        port2.postMessage(null);
      });
      require(needed);
    }
    return results[place];
  }
  return inTasks ? load(1) : require(1);
}

/**
 * In plain ASCII a script is read alike whatever its server or the host page says, and in half the memory.
 * Inside a script element "</script" and "<!--" may not stand.
 * @param {string} code
 */
const fitForHtml = (code) =>
  code
    .replace(/[\u0080-\uffff]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replace(/<(?=\/script|!--)/gi, "\\x3C");

/**
 * As one named function the script can read its own text, and so start a worker or save a copy without fetching.
 * @param {string} entry
 */
export async function script(entry) {
  const output = { codeSplitting: { groups }, minifyInternalExports: true, strict: false, esModule: false };
  const { notices, chunks } = await bundle(entry, "cjs", { ...output, generatedCode: { symbols: false } });
  // After the entry, in the order of their folders: like code side by side compresses better.
  const rankOf = (/** @type {(typeof chunks)[number]} */ chunk) =>
    chunk.isEntry ? "" : chunk.moduleIds.at(-1);
  chunks.sort((left, right) => `${rankOf(left)}`.localeCompare(`${rankOf(right)}`, "en"));

  const placeOf = (/** @type {string} */ name) => chunks.findIndex(({ fileName }) => fileName === name) + 1;
  /** @type {(name: string, skips: (name: string) => boolean) => number[]} */
  const needsOf = (name, skips) => {
    const imports = chunks[placeOf(name) - 1]?.imports.filter((other) => !skips(other)) ?? [];
    return [...new Set([...imports.flatMap((other) => needsOf(other, skips)), placeOf(name)])];
  };
  const first = needsOf(chunks[0]?.fileName ?? "", (name) => deferred.test(name));
  const later = chunks
    .slice(1)
    .map(({ fileName }) => needsOf(fileName, (name) => first.includes(placeOf(name))));
  const needs = JSON.stringify([[], first, ...later]);
  const functions = chunks.map(({ code, fileName }) => {
    const link = (/** @type {string} */ name) =>
      deferred.test(name) && first.includes(placeOf(fileName))
        ? `new Proxy({},{get:(_,key)=>require(${placeOf(name)})[key]})`
        : `require(${placeOf(name)})`;
    const linked = code
      .replace(/require\(["`]\.\/([\w.-]+)["`]\)/g, (_, name) => link(name))
      .replace(/Promise\.resolve\(\)\.then\(\(\)=>require(\(\d+\))\)/g, "importChunk$1");
    return `function(exports,require,importChunk,newsvendorProgram){"use strict";${linked}\nreturn exports}`;
  });
  const list = [`(...inputs)=>(${runChunks})(...inputs,${needs})`, ...functions];
  const body = `${notices}\nconst chunks=[${BORDER}${list.join(`,${BORDER}`)},${BORDER}];`;
  const start = "chunks[0]((place)=>chunks[place],newsvendorProgram,false)";
  return `(function newsvendorProgram(){\n${fitForHtml(body)}\n${start}\n})();`;
}
