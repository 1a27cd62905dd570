/** Both ends of the worker, which runs this same script and is shared by all calculators of a page. */

import { type Calculator, InputError, load, type Task } from "signal-newsvendor";
import { mapInSteps, nextTask, runInSlices, waitFor } from "./slices.js";

/** A function of the calculator, with its arguments. */
export interface Call {
  name: keyof Calculator;
  inputs: unknown[];
}

/** With no call, it drops the earlier one of the same id. */
type Request = { id: number; call?: Call };
type Failure = Pick<Error, "message"> & Partial<Omit<InputError, "name">>;
type Reply = { share: number } | { value: unknown } | { failure: Failure };

/** Makes a call on this thread, in as many steps as it allows. */
export function* callHere(calculator: Calculator, { name, inputs }: Call): Task<unknown> {
  const run = calculator[name] as (...inputs: unknown[]) => unknown;
  if (name.endsWith("Task")) return yield* run(...inputs) as Task<unknown>;
  if (name === "commitmentCurve" || name === "serviceCurve") {
    const [scenario, places] = inputs as [unknown, number[]];
    return (yield* mapInSteps(places, (at) => run(scenario, [at]))).flat();
  }
  const value = run(...inputs);
  yield 0;
  return value;
}

export const inWorker = typeof document === "undefined";

/** All that the script does in the worker. */
export function answerCalls(): void {
  const loading = load();
  loading.catch(reportError);
  const running = new Map<number, () => void>();
  self.onmessage = async ({ data: { id, call } }: MessageEvent<Request>) => {
    const calculator = await loading;
    if (!call) {
      running.get(id)?.();
      running.delete(id);
      return;
    }
    const send = (reply: Reply) => postMessage({ id, reply });
    const drop = runInSlices(() => callHere(calculator, call), {
      progress: (share) => send({ share }),
      done: (value) => send({ value }),
      // A copied error would lose its code and path.
      failed: (error) => send({ failure: { ...error, message: error.message } }),
    });
    running.set(id, drop);
  };
}

/** `undefined` until it has started; `null` once it has been refused, or has failed. */
let worker: Worker | null | undefined;
let starting: Promise<void> | undefined;
let lastId = 0;
const listeners = new Map<number, (reply?: Reply) => void>();

function giveUp(event: Event) {
  event.preventDefault();
  worker?.terminate();
  worker = null;
  for (const listener of listeners.values()) listener();
}

/** Letters of the script that go into its blob in one task. */
const LETTERS_AT_ONCE = 200_000;

/** A classic script from a blob is the one kind that starts from a file, and in a sandbox. */
async function startWorker() {
  try {
    const pieces: Blob[] = [];
    let rest = "";
    for (const text of programText()) {
      for (rest += text; rest.length >= LETTERS_AT_ONCE; rest = rest.slice(LETTERS_AT_ONCE)) {
        pieces.push(new Blob([rest.slice(0, LETTERS_AT_ONCE)]));
        await nextTask();
      }
    }
    worker = new Worker(URL.createObjectURL(new Blob([...pieces, rest], { type: "text/javascript" })));
    worker.onmessage = ({ data }) => listeners.get(data.id)?.(data.reply);
    worker.onerror = giveUp;
  } catch {
    worker = null;
  }
}

const toError = ({ code, path = "", message, cures }: Failure) =>
  code ? new InputError(code, path, message, cures) : new Error(message);

/** Makes a call in the worker; where there can be none, on this thread. */
export function* callInWorker(calculator: Calculator, call: Call): Task<unknown> {
  starting ??= startWorker();
  if (worker === undefined) yield* waitFor(starting, 0);
  const id = ++lastId;
  let reply = { share: 0 } as Reply;
  let wake = () => {};
  listeners.set(id, (next = reply) => {
    reply = next;
    wake();
  });
  try {
    worker?.postMessage({ id, call } satisfies Request);
    while (worker && "share" in reply)
      yield* waitFor(new Promise<void>((kept) => (wake = kept)), reply.share);
  } finally {
    listeners.delete(id);
    worker?.postMessage({ id } satisfies Request);
  }
  if ("failure" in reply) throw toError(reply.failure);
  return "value" in reply ? reply.value : yield* callHere(calculator, call);
}
