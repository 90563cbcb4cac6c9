import { access, constants, readdir, realpath } from "node:fs/promises";
import { join } from "node:path";
import { OsaxError } from "./errors";
import { homeFolder } from "./home";

// Where package managers put commands. `~` is the home folder, and `*` each installed version of Node.
const COMMAND_FOLDERS = [
  "~/.local/bin",
  "~/bin",
  "~/.npm-global/bin",
  "/opt/homebrew/bin",
  "/usr/local/bin",
  "/opt/local/bin",
  "~/.volta/bin",
  "~/.nvm/versions/node/*/bin",
  "~/.local/share/fnm/node-versions/*/installation/bin",
  "~/Library/Application Support/fnm/node-versions/*/installation/bin",
  "~/.local/share/mise/installs/node/*/bin",
  "~/.asdf/installs/nodejs/*/bin",
  "/usr/bin",
];

/**
 * The absolute words that start the installed `osax`. Node comes first, because `#!/usr/bin/env node` finds nothing
 * on the PATH that `do shell script` has.
 */
export async function locateOsax(): Promise<string[]> {
  const folders = [...(await Promise.all(COMMAND_FOLDERS.map(expand))).flat(), ...(process.env.PATH ?? "").split(":")];
  const absolute = folders.filter((folder) => folder.startsWith("/"));

  const osax = await findCommand("osax", absolute);
  const node = osax && (await findCommand("node", [join(osax, ".."), ...absolute]));
  if (!osax || !node) {
    throw new OsaxError(
      'The osax command is not installed. In the extension\'s source folder, run "npm ci && npm install --global ." and try again.',
    );
  }
  // A version manager's shim is a program of its own, not a script for Node.
  return (await realpath(osax)).endsWith(".js") ? [node, osax] : [osax];
}

async function expand(pattern: string): Promise<string[]> {
  const [parent, rest] = pattern.split("/*/").map((part) => part.replace(/^~/, homeFolder));
  if (rest === undefined) return [parent];

  const versions = await readdir(parent).catch(() => []);
  const newestFirst = versions.sort((first, second) => second.localeCompare(first, "en", { numeric: true }));
  return newestFirst.map((version) => join(parent, version, rest));
}

async function findCommand(name: string, folders: string[]): Promise<string | undefined> {
  for (const folder of folders) {
    const path = join(folder, name);
    const isUsable = await access(path, constants.X_OK).then(
      () => true,
      () => false,
    );
    if (isUsable) return path;
  }
  return undefined;
}
