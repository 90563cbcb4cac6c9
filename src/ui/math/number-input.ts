import { basename } from "node:path";
import { OsaxError } from "../../lib/errors";
import { fileSource } from "../../lib/files/source";
import { expandTilde } from "../../lib/home";
import { readInput } from "../input";

/** The text that a view reads numbers from. */
export interface NumberInput {
  /** Such as "Clipboard", or the file's name. */
  origin: string;
  text: string;
  path?: string;
}

/** The argument, which may be a path, else a file selected in Finder, else selected or copied text with a digit. */
export async function readNumberInput(argument?: string): Promise<NumberInput | undefined> {
  if (argument && /^~?\//.test(argument)) return readNumberFile(expandTilde(argument));

  const { origin, text, paths } = await readInput({
    argument,
    takesFiles: true,
    accepts: (found) => /\p{Nd}/u.test(found),
  });
  if (paths.length > 1) throw new OsaxError(`${paths.length} items are selected in Finder. Select one file.`);
  if (paths.length === 1) return readNumberFile(paths[0]);
  return origin === "Nothing" ? undefined : { origin, text };
}

export async function readNumberFile(path: string): Promise<NumberInput> {
  return { origin: basename(path), text: (await fileSource(path).decoded()).text, path };
}
