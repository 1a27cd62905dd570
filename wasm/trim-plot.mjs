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

/** Plot's functions that give way to one that throws: other scales, cut text, tick marks, markers, stack orders. */
const unusedFunctions =
  `createScaleDiverging createScaleDivergingSqrt createScaleDivergingPow createScaleDivergingLog
  createScaleDivergingSymlog createScaleLog createScaleSymlog createScaleThreshold createScaleQuantile
  createScaleQuantize createScaleOrdinal quantitativeScheme maybeInterpolator lineWrap clipStart clipMiddle clipEnd
  channelDomain applyRoundedRect getGeometryChannels createScaleTime generalizeTimeInterval aspectRatioLength
  vectorX vectorY getGroupedOrientation markerArrow markerDot markerCircleFill markerCircleStroke markerTick
  offsetExpand offsetCenter offsetWiggle orderAppearance orderInsideOut orderSum orderGiven orderComparator`.split(
    /\s+/,
  );

/** Likewise d3's curves and symbols, but for the straight line, the step, the monotone curve and the circle. */
const unusedShapes = /(?<=\["[\w-]+", )(curve(?!Linear]|Step]|MonotoneX])|symbol(?!Circle]))\w+/g;

const unusedPackages = ["d3-geo", "d3-scale-chromatic", "d3-color"];

const absent = 'function absent() { throw new Error("wasm/trim-plot.mjs leaves out this part of Plot."); }';

/** @type {import("vite").Plugin} */
export const trimPlot = {
  name: "trim-plot",
  enforce: "pre",

  transform(code, id) {
    if (!id.includes("@observablehq/plot")) return null;
    const emptied = unusedFunctions.map((name) => [
      `function ${name}(`,
      `const ${name} = absent; function unused_${name}(`,
    ]);
    return [...Object.entries(replacements), ...emptied].reduce(
      (text, [place = "", replacement = ""]) => {
        if (!text.includes(place)) throw new Error(`wasm/trim-plot.mjs: Plot no longer has "${place}".`);
        return text.replace(place, replacement);
      },
      `${code.replace(unusedShapes, "absent")}\n${absent}`,
    );
  },

  resolveId: (id) => (unusedPackages.includes(id) ? `\0left-out:${id}` : null),

  async load(id) {
    const name = id.match(/^\0left-out:(.*)/)?.[1];
    if (!name) return null;
    // Plot calls geoTransform as it loads, and uses the result only for maps.
    const keys = Object.keys(await import(name));
    return `function idle() {}
      ${absent}
      export { ${keys.map((key) => `${key === "geoTransform" ? "idle" : "absent"} as ${key}`)} };`;
  },
};
