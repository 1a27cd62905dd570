import { useState } from "preact/hooks";
import { partStrings as words } from "../strings/parts.js";
import { Select } from "./controls.js";

/** One page of a list of signals, with the field that turns it where there are more. */
export function usePages<Item>(all: Item[], size: number) {
  const [wanted, turnTo] = useState(0);
  const first = size * Math.floor(Math.min(wanted, all.length - 1) / size);
  const choices = all.flatMap((_, from): [string, string][] =>
    from % size ? [] : [[`${from}`, words.page(from + 1, Math.min(all.length, from + size), all.length)]],
  );
  const picker = choices.length > 1 && (
    <Select
      label={words.showing}
      layout="wide"
      value={`${first}`}
      choices={choices}
      onChange={(from) => turnTo(Number(from))}
    />
  );
  return { items: all.slice(first, first + size), picker, turnTo };
}
