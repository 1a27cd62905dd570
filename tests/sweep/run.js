/** `./run sweep [COUNT [FIRST]]` prints each faulty scenario, and then a summary. */

import { availableParallelism } from "node:os";
import { load } from "signal-newsvendor";
import { sweep } from "./sweep.js";

const [count = 100_000, first = 0] = process.argv.slice(2).map(Number);
/** WebAssembly runs on one core, so in a longer sweep it takes an even sample of this size. */
const mostInWasm = 100_000;

const calculator = await load();
const totals = { plans: 0, infeasible: 0, stoppedEarly: 0, faults: 0 };
const times = [];
const share = Math.ceil(count / availableParallelism());

async function sweepShare(from) {
  const size = Math.min(share, count - from);
  for await (const result of sweep(calculator, first + from, size, Math.ceil(count / mostInWasm))) {
    if (result.fault) console.log(JSON.stringify(result));
    totals[result.fault ? "faults" : result.plan ? "plans" : "infeasible"]++;
    if (result.plan?.stoppedEarly) totals.stoppedEarly++;
    if (result.wasmMilliseconds) times.push(result.wasmMilliseconds);
  }
}

await Promise.all(Array.from({ length: Math.ceil(count / share) }, (_, index) => sweepShare(index * share)));
times.sort((a, b) => a - b);
const timeAt = (part) => `${times[Math.floor(part * (times.length - 1))].toFixed(2)} ms`;
console.log(totals, `In wasm: median ${timeAt(0.5)}, 99th percentile ${timeAt(0.99)}, slowest ${timeAt(1)}.`);
process.exitCode = totals.faults > 0 ? 1 : 0;
