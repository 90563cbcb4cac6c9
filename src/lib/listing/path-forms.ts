import { basename, relative } from "node:path";
import { pathToFileURL } from "node:url";

export const PATH_FORMS = ["path", "relative", "name", "url", "applescript"] as const;

export type PathForm = (typeof PATH_FORMS)[number];

const SPELLINGS: Record<PathForm, (path: string, folder: string) => string> = {
  path: (path) => path,
  relative: (path, folder) => relative(folder, path) || ".",
  name: (path) => basename(path),
  url: (path) => pathToFileURL(path).href,
  applescript: (path) => path,
};

/** A path in a form. `folder` is what a relative path starts from. */
export function spellPath(path: string, form: PathForm, folder = "."): string {
  return SPELLINGS[form](path, folder);
}

/** Whether a reader of lines would take the text for two. */
export function hasLineBreak(text: string): boolean {
  return text.includes("\n") || text.includes("\r");
}
