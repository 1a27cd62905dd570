/** The page's state as a URL fragment: the options, then `view=…&lesson=…&scenario=…`. */

import { InputError, type Scenario } from "signal-newsvendor";
import { optionStrings } from "../strings/options.js";
import { shellStrings } from "../strings/shell.js";
import { formatOptions, type Options, parseOptions, type ViewId, viewIds } from "./options.js";
import { readScenario, reasonOf } from "./scenario-file.js";

export interface PageState {
  scenario?: Scenario | undefined;
  options: Options;
  view?: ViewId | undefined;
  lesson?: string | undefined;
}

/** 32-bit FNV-1a. Without it, one changed letter in a link could change a cost in silence. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

/** JSON in base64url, a dot, and a checksum: nothing that mail or a course page would rewrite. */
function pack(scenario: Scenario): string {
  const bytes = new TextEncoder().encode(JSON.stringify(scenario));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const body = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `${body}.${checksum(body)}`;
}

/** Also takes plain JSON, so that a person or a program can write a link. */
function unpack(text: string): Scenario {
  if (text.trimStart().startsWith("{")) return readScenario(text);
  const [, body, sum] = /^([\w-]+)\.(\w+)$/.exec(text) ?? [];
  if (body === undefined || body.length % 4 === 1 || sum !== checksum(body)) {
    throw new InputError("invalid", "", shellStrings.cutShort);
  }
  const binary = atob(body.replaceAll("-", "+").replaceAll("_", "/"));
  return readScenario(new TextDecoder().decode(Uint8Array.from(binary, (letter) => letter.charCodeAt(0))));
}

/** The fragment, without its `#`. The scenario comes last, so that a link cut short is noticed. */
export function writeLink({ scenario, options, view, lesson }: PageState): string {
  const fields = new URLSearchParams(formatOptions(options));
  if (view) fields.set("view", view);
  if (lesson) fields.set("lesson", lesson);
  if (scenario) fields.set("scenario", pack(scenario));
  return fields.toString().replaceAll("%2C", ",");
}

/** Reads all that can be read of a fragment, and says in `problems` what could not. Never throws. */
export function readLink(fragment: string): PageState & { problems: string[] } {
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  const { options, problems: optionErrors } = parseOptions((name) => fields.get(name));
  const problems = optionErrors.map((error) => error.message);

  const viewName = fields.get("view");
  const view = viewIds.find((id) => id === viewName);
  if (viewName && !view) problems.push(optionStrings.unknownValue("view", viewName, viewIds));

  const packed = fields.get("scenario");
  let scenario: Scenario | undefined;
  try {
    if (packed !== null) scenario = unpack(packed);
  } catch (error) {
    problems.unshift(shellStrings.damagedLink(reasonOf(error)));
  }
  const understood = [...fields.keys()].some((key) => key in options || /^(view|lesson|scenario)$/.test(key));
  if (fields.size > 0 && !understood) problems.push(shellStrings.damagedLink(shellStrings.cutShort));
  return { scenario, options, view, lesson: fields.get("lesson") || undefined, problems };
}
