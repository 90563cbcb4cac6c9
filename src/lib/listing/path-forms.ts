import { basename, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { writeAppleScriptLiteral } from "../list/applescript-literal";

export const PATH_FORMS = ["path", "relative", "name", "url", "applescript"] as const;

export type PathForm = (typeof PATH_FORMS)[number];

const SPELLINGS: Record<PathForm, (path: string, folder: string) => string> = {
  path: (path) => path,
  relative: (path, folder) => relative(folder, path) || ".",
  name: (path) => basename(path),
  url: (path) => pathToFileURL(path).href,
  applescript: (path) => path,
};

/** Each path in a form. `folder` is what a relative path starts from. */
export function spellPaths(paths: readonly string[], form: PathForm, folder = "."): string[] {
  return paths.map((path) => SPELLINGS[form](path, folder));
}

/** Spelled paths as lines of text. An AppleScript list is one line. */
export function linesOf(spelled: readonly string[], form: PathForm): readonly string[] {
  return form === "applescript" ? [writeAppleScriptLiteral(spelled)] : spelled;
}

/** The first line that a reader would take for two. */
export function brokenLine(lines: readonly string[]): string | undefined {
  return lines.find((line) => line.includes("\n") || line.includes("\r"));
}
