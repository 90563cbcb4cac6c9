import { OsaxError } from "../lib/errors";
import { quoteForAppleScript, quoteForShell } from "../lib/quoting";
import { commandWords } from "./command-line";
import type { Call } from "./operation";

// Linux allows one argument 128 KB, and older Macs allow all of them 256 KB.
const LONGEST_COMMAND = 100_000;

/** A call as a line for any POSIX shell. `launcher` is the words that start `osax`. */
export function shellCommand(call: Call, launcher: string[]): string {
  const command = [...launcher, ...commandWords(call)].map(quoteForShell).join(" ");
  if (Buffer.byteLength(command) > LONGEST_COMMAND) {
    throw new OsaxError("The input is too long for a command line. Save it to a file, and use that as the input.");
  }
  return command;
}

/** A call as an AppleScript statement. */
export function appleScriptCommand(call: Call, launcher: string[]): string {
  return `do shell script ${quoteForAppleScript(shellCommand(call, launcher))} without altering line endings`;
}
