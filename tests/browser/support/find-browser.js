import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export const chromiumNames = ["chromium", "chromium-browser", "google-chrome", "Google Chrome"];

/** The browser that an environment variable names, or else the first of `names` on PATH. */
export function findBrowser(variable, names) {
  const folders = process.env.PATH.split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env[variable] ?? candidates.find(existsSync);
  if (!path) throw new Error(`Install ${names[0]}, or set ${variable} to its path.`);
  return path;
}
