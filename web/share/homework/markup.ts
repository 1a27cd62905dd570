/** Text in HTML, and HTML in XML, such that neither a parser nor a course system takes any of it for more. */

import { escapeHtml, inertText } from "../outputs.js";
import type { Block } from "./problem.js";

export const XML_HEAD = '<?xml version="1.0" encoding="UTF-8"?>';

/** XML 1.0 has no way to write most control characters, or half of a surrogate pair. */
const writable = (text: string) => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");

export const xml = (text: string) => escapeHtml(writable(text));
const html = (text: string) => inertText(writable(text));

export function htmlOf(blocks: Block[]): string {
  const items = (list: string[]) => list.map((item) => `<li>${html(item)}</li>`).join("");
  return blocks
    .map((block) => (Array.isArray(block) ? `<ul>${items(block)}</ul>` : `<p>${html(block)}</p>`))
    .join("");
}

/** An XML element around content that is already XML. `start` is its name, and then any attributes. */
export const tag = (start: string, ...content: (string | number)[]) =>
  `<${start}>${content.join("")}</${start.split(" ")[0]}>`;
