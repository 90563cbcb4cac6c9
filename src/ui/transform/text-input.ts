import { basename } from "node:path";
import { OsaxError } from "../../lib/errors";
import { fileSource } from "../../lib/files/source";
import type { Call } from "../../operations/operation";
import { inputKey } from "../../operations/recipe/steps";
import { readInput } from "../input";

export interface TextInput {
  /** Where it came from, for display. */
  origin: string;
  text: string;
  file?: string;
}

/** The argument, else the file selected in Finder, else the selected text, else the clipboard. */
export async function readTextInput(argument?: string): Promise<TextInput> {
  const { origin, text, paths } = await readInput({ argument, takesFiles: true });
  if (paths.length === 0) return { origin, text };
  if (paths.length > 1) throw new OsaxError("Several files are selected in Finder. Select one.");

  const [file] = paths;
  return { origin: basename(file), text: (await fileSource(file).decoded()).text, file };
}

/** The call that does the same to the same input from a script. */
export function callOn({ operation, args }: Call, { text, file }: Omit<TextInput, "origin">): Call {
  return file === undefined
    ? { operation, args: { ...args, [inputKey(operation)!]: text } }
    : { operation, args, file };
}
