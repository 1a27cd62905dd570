// Leaves out the parts of Observable Plot that our charts never use, which its one module keeps from tree-shaking.

/** Each place in Plot's code, and what takes its place. Our charts have legends and tips of their own. */
const replacements = {
  "marks.push(...inferTips(marks));": "",
  "= createLegends(scaleDescriptors, context, options);": "= [];",
  "figure.legend = exposeLegends(scaleDescriptors, context, options);": "",
  "context.projection = createProjection(options, subdimensions);": "",
  "= projectionAspectRatio(projection);": "= undefined;",
  // These keep the automatic mark, and with it binning, grouping and dodging.
  "Object.entries(impls)": "[]",
  "maybeDenseInterval(binX,": "maybeDenseInterval(null,",
  "var intervalTreeExports = requireIntervalTree();": "var intervalTreeExports;",
  // The first use of Intl, here as Plot loads, would add a sixth to the wait for the first answer.
  "formatDefault = formatAuto();": 'formatDefault = (v) => typeof v === "string" ? v : formatAuto()(v);',
};

const unusedPackages = ["d3-geo", "d3-scale-chromatic"];

/** @type {import("vite").Plugin} */
export const trimPlot = {
  name: "trim-plot",
  enforce: "pre",

  transform(code, id) {
    if (!id.includes("@observablehq/plot")) return null;
    return Object.entries(replacements).reduce((text, [place, replacement]) => {
      if (!text.includes(place)) throw new Error(`wasm/trim-plot.mjs: Plot no longer has "${place}".`);
      return text.replace(place, replacement);
    }, code);
  },

  resolveId: (id) => (unusedPackages.includes(id) ? `\0left-out:${id}` : null),

  /** Every map projection and colour scheme becomes a function that says so if it is ever called. */
  async load(id) {
    const name = id.match(/^\0left-out:(.*)/)?.[1];
    if (!name) return null;
    // Plot calls geoTransform as it loads, and uses the result only for maps.
    const keys = Object.keys(await import(name));
    return `function idle() {}
      function absent() { throw new Error("wasm/trim-plot.mjs leaves out ${name}."); }
      export { ${keys.map((key) => `${key === "geoTransform" ? "idle" : "absent"} as ${key}`)} };`;
  },
};
