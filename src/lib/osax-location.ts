import { realpath } from "node:fs/promises";
import { dirname } from "node:path";
import { OsaxError } from "./errors";
import { commandFolders, findCommand } from "./installed-commands";

/**
 * The absolute words that start the installed `osax`. Node comes first, because `#!/usr/bin/env node` finds nothing
 * on the PATH that `do shell script` has.
 */
export async function locateOsax(): Promise<string[]> {
  const folders = await commandFolders();
  const osax = await findCommand("osax", folders);
  const node = osax && (await findCommand("node", [dirname(osax), ...folders]));
  if (!osax || !node) {
    throw new OsaxError(
      'The osax command is not installed. In the extension\'s source folder, run "npm ci && npm install --global ." and try again.',
    );
  }
  // A version manager's shim is a program of its own, not a script for Node.
  return (await realpath(osax)).endsWith(".js") ? [node, osax] : [osax];
}
