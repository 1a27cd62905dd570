// Bundles an entry as one classic script, in chunks that are compiled and run only when they are first wanted.
import { bundle } from "../wasm/bundle.mjs";

/**
 * These stand in comments, before each chunk and after the last. Where the reader in entries/index.html has the script read as
 * text, they cut it into hidden elements: a browser can pause between two of those, but not within one.
 */
const tags = {
  next: "</noframes><noframes data-piece>",
  last: "</noframes><script data-piece type=text/plain>",
};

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
 * @param {Function | Element[]} source The whole script's function, or the elements into which the reader cut it.
 * @param {number[][]} needs For each chunk, what must run before it, and then itself. The entry is at place 1.
 * @param {typeof tags} tags
 */
function runChunks(chunkAt, source, needs, { next, last }) {
  /** @returns {Generator<string, void, void>} */
  function* program() {
    if (!Array.isArray(source)) return yield `(${source})();`;
    for (const [at, { textContent }] of source.entries()) {
      if (at === 0) yield textContent.slice(textContent.indexOf("("));
      else yield (at < source.length - 1 ? next : last) + textContent;
    }
  }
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
  // A script that runs as it stands must have done so when it ends: the element is defined by then.
  return Array.isArray(source) ? load(1) : require(1);
}

/**
 * In plain ASCII a script is read alike whatever its server or the host page says, and in half the memory.
 * Nothing may end the element that it stands in, nor start a comment there.
 * @param {string} code
 */
const fitForHtml = (code) =>
  code
    .replace(/[\u0080-\uffff]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replace(/<(?=\/script|\/noframes|!--)/gi, "\\x3C");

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
    return `function(exports,require,importChunk,programText){"use strict";${linked}\nreturn exports}`;
  });
  const list = [`(...inputs)=>(${runChunks})(...inputs,${needs},${JSON.stringify(tags)})`, ...functions];
  const body = list.map((chunk) => `/*${tags.next}*/${fitForHtml(chunk)},`).join("");
  const start = "chunks[0]((place)=>chunks[place],newsvendorProgram)";
  return `(function newsvendorProgram(){\n${fitForHtml(notices)}\nconst chunks=[${body}/*${tags.last}*/];\n${start}\n})();`;
}
