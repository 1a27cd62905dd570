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
  { name: "scenario", test: /valibot|#engine\/glue|wasm\/src\/(shape|errors)/ },
  { name: "sales", test: /wasm\/src\/(sales|history)\// },
  { name: "libraries", test: /node_modules\/(@?preact|fflate)/ },
  {
    name: "state",
    test: /web\/(state|strings|text|parts)\/|wasm\/src\//,
    tags: ["$initial"],
    includeDependenciesRecursively: false,
  },
];

/**
 * The script's first chunk, which runs the others. It is written out as text, so it may use nothing around it.
 * @param {(place: number) => Function} chunkAt
 * @param {unknown} program The whole script's function, or its text.
 * @param {boolean} inTasks Whether the entry too may take several tasks.
 * @param {number[][]} needs For each chunk, all that it imports and then itself. The entry is at place 1.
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
  /** @type {(name: string) => number[]} */
  const needsOf = (name) => [
    ...new Set([...(chunks[placeOf(name) - 1]?.imports ?? []).flatMap(needsOf), placeOf(name)]),
  ];
  const needs = JSON.stringify([[], ...chunks.map(({ fileName }) => needsOf(fileName))]);
  const functions = chunks.map(({ code }) => {
    const linked = code
      .replace(/require\(["`]\.\/([\w.-]+)["`]\)/g, (_, name) => `require(${placeOf(name)})`)
      .replace(/Promise\.resolve\(\)\.then\(\(\)=>require(\(\d+\))\)/g, "importChunk$1");
    return `function(exports,require,importChunk,newsvendorProgram){"use strict";${linked}\nreturn exports}`;
  });
  const list = [`(...inputs)=>(${runChunks})(...inputs,${needs})`, ...functions];
  const body = `${notices}\nconst chunks=[${BORDER}${list.join(`,${BORDER}`)},${BORDER}];`;
  const start = "chunks[0]((place)=>chunks[place],newsvendorProgram,false)";
  return `(function newsvendorProgram(){\n${fitForHtml(body)}\n${start}\n})();`;
}
