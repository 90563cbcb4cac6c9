import { usageError } from "../../lib/errors";
import { expandTilde } from "../../lib/home";
import { isPath, locate, type PrefLocation } from "../../lib/pref/location";

/** Raycast has no current folder that a relative path could start from. */
export function fullPath(typed: string): string {
  const path = expandTilde(typed.trim());
  if (path.startsWith("/")) return path;
  throw usageError("Give the file's full path, starting with / or ~/.");
}

/** The domain or file that was typed in a field. */
export function locateTyped(typed: string): PrefLocation {
  return locate(isPath(typed.trim()) ? fullPath(typed) : typed);
}
