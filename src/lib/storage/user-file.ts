import { access, constants, readlink, realpath, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { explain, OsaxError } from "../errors";
import { unlessMissing } from "../files/missing";
import { outputOf } from "../process";
import { type Content, writeAtomically, writeDurably } from "./atomic-write";
import { withLock } from "./lock";
import { hiddenSibling, uniqueToken } from "./scratch";

/**
 * Changes one of the user's own files under its lock. `change` reads the file and returns the new content, or
 * undefined to leave it alone. Links to the file, its mode, owner and extended attributes are all kept.
 */
export async function editUserFile(path: string, change: () => Promise<Content | undefined>): Promise<void> {
  const target = await followLinks(path);
  await withLock(target, async () => {
    const content = await change();
    if (content !== undefined) await replace(target, content);
  });
}

/** Creates or replaces one of the user's own files. */
export async function writeUserFile(path: string, content: Content): Promise<void> {
  const stats = await unlessMissing(stat(path));
  if (stats?.isDirectory()) throw new OsaxError(`${JSON.stringify(path)} is a folder. Name a file.`);
  // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
  if (stats && !stats.isFile()) return writeFile(path, content);

  await editUserFile(path, async () => content);
}

/** Like `realpath`, but the file itself need not exist yet. */
async function followLinks(path: string): Promise<string> {
  const real = await unlessMissing(realpath(path));
  if (real !== undefined) return real;

  const folder = await realpath(dirname(path));
  const link = await unlessMissing(readlink(path));
  return link === undefined ? join(folder, basename(path)) : followLinks(resolve(folder, link));
}

async function replace(path: string, content: Content): Promise<void> {
  const stats = await unlessMissing(stat(path));
  if (!stats) return writeAtomically(path, content);

  await access(path, constants.W_OK);
  // Node cannot read extended attributes, so cp carries them over.
  const copyTo = (copy: string): Promise<Buffer> => outputOf("/bin/cp", ["-a", path, copy], { timeout: 120_000 });
  if (stats.nlink === 1) return writeAtomically(path, content, { prepare: copyTo });

  // A rename would cut the file off from its other hard links. Write through it, with a copy standing by.
  const backup = hiddenSibling(path, `backup-${uniqueToken()}`);
  await copyTo(backup);
  try {
    await writeDurably(path, content);
  } catch (error) {
    throw new OsaxError(`${explain(error).message} The earlier content is in ${JSON.stringify(backup)}.`);
  }
  await rm(backup);
}
