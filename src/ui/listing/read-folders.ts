import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import { expandTilde } from "../../lib/home";
import { type Input, readInput } from "../input";

/** The Finder selection, else a path that is selected or copied, if there is either. */
export async function readFolders(): Promise<Input | undefined> {
  const pathIn = (text: string): string => expandTilde(text.trim());
  const accepts = (text: string): boolean => isAbsolute(pathIn(text)) && existsSync(pathIn(text));

  const input = await readInput({ takesFiles: true, accepts });
  if (input.origin === "Nothing") return undefined;
  return input.text === "" ? input : { ...input, paths: [pathIn(input.text)] };
}
