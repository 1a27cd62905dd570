/**
 * Plain values cross to and from the core as one list of numbers, since a call for each field would take longer
 * than most solves. wasm/bindings/tape.hpp has the format.
 */

const [NOTHING, NUMBER, BOOLEAN, TEXT, NAME, LIST, OBJECT] = [0, 1, 2, 3, 4, 5, 6] as const;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Making a typed array takes as long as a solve. So the last is used again, unless it is longer than this. */
const LONGEST_KEPT = 2 ** 18;
let keptTape = new Float64Array(8192);

/** The result lasts until the next call. */
export function toTape(input: unknown): Float64Array {
  let tape = keptTape;
  let at = 0;

  function makeRoom(count: number): void {
    if (at + count <= tape.length) return;
    const longer = new Float64Array(2 * tape.length + count);
    longer.set(tape);
    tape = longer;
  }

  function writeText(text: string): void {
    // UTF-8 takes at most three bytes for each of a string's units.
    makeRoom(2 + 3 * text.length);
    const start = at + 2;
    let length = 0;
    for (; length < text.length && text.charCodeAt(length) < 0x80; length++)
      tape[start + length] = text.charCodeAt(length);
    if (length < text.length) {
      const bytes = encoder.encode(text);
      tape.set(bytes, start);
      length = bytes.length;
    }
    tape[at] = TEXT;
    tape[at + 1] = length;
    at = start + length;
  }

  function write(value: unknown): void {
    makeRoom(2);
    if (typeof value === "number" || typeof value === "boolean") {
      tape[at++] = NUMBER;
      tape[at++] = Number(value);
    } else if (typeof value === "string") {
      writeText(value);
    } else if (Array.isArray(value) || ArrayBuffer.isView(value)) {
      const items = value as ArrayLike<unknown>;
      tape[at++] = LIST;
      tape[at++] = items.length;
      for (let index = 0; index < items.length; index++) write(items[index]);
    } else if (value && typeof value === "object") {
      tape[at++] = OBJECT;
      for (const key in value) {
        writeText(key);
        write((value as Record<string, unknown>)[key]);
      }
      write(null);
    } else {
      tape[at++] = NOTHING;
    }
  }

  write(input);
  if (tape.length <= LONGEST_KEPT) keptTape = tape;
  return tape.subarray(0, at);
}

/** `nameAt` gives the text of a key or a choice from its address in the core. */
export function fromTape(tape: Float64Array, nameAt: (address: number) => string): unknown {
  let at = 0;
  const next = () => tape[at++] as number;

  function readText(length: number): string {
    const end = at + length;
    let text = "";
    while (at < end && (tape[at] as number) < 0x80) text += String.fromCharCode(next());
    if (at < end) text += decoder.decode(new Uint8Array(tape.subarray(at, end)));
    at = end;
    return text;
  }

  function read(): unknown {
    switch (next()) {
      case NUMBER:
        return next();
      case BOOLEAN:
        return next() !== 0;
      case TEXT:
        return readText(next());
      case NAME:
        return nameAt(next());
      case LIST: {
        const items: unknown[] = [];
        for (let left = next(); left > 0; left--) items.push(read());
        return items;
      }
      case OBJECT: {
        const object: Record<string, unknown> = {};
        while (next() !== NOTHING) object[nameAt(next())] = read();
        return object;
      }
      default:
        return null;
    }
  }

  return read();
}
