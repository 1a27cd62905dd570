const cure =
  "It needs Chrome or Edge 117, Firefox 121 or Safari 16.4, or later. Update this browser, or use another.";

export const startStrings = {
  tooOld: `This browser is too old for the calculator. ${cure}`,
  mayLookWrong: `This browser is too old to lay out all of the calculator properly. ${cure}`,
  blocked:
    "The calculator could not start, because WebAssembly is blocked or missing here. Open it in a tab of its own, or ask the site’s administrator to allow 'wasm-unsafe-eval'.",
};
