import { basename } from "node:path";

const C_SHELLS = ["csh", "tcsh"];

/** The words that start a shell as a login shell, with further arguments. */
export function loginCommand(shell: string, args: string[]): string[] {
  if (!C_SHELLS.includes(basename(shell))) return [shell, "-l", ...args];
  // These refuse -l beside any other option. They go by a dash before their name, which bash's exec can put there.
  return ["/bin/bash", "-c", 'exec -l "$@"', "bash", shell, ...args];
}
