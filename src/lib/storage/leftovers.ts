// A kill can leave a half-written draft behind, and a draft can hold secrets.
import { lstat, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { hiddenSibling, isTokenAlive, uniqueToken } from "./scratch";

const DRAFT_NAME = /^\..*\.osax-draft-(\d+-[a-z0-9]+)$/s;
// Raycast ends a command's thread while its process lives on, and process ids are used again.
const ABANDONED_AFTER = 60 * 60_000;
// Listing a folder for each of thousands of files in it would take quadratic time.
const CLEARING_INTERVAL = 10_000;

const clearedAt = new Map<string, number>();

/** A hidden path beside a file, for what is of no use once its writer has ended. Never move the only copy there. */
export function draftBeside(path: string): string {
  return hiddenSibling(path, `draft-${uniqueToken()}`);
}

/** Removes the drafts that killed writers left in a folder. One that cannot be removed holds up no write. */
export async function clearLeftovers(folder: string): Promise<void> {
  if (Date.now() - (clearedAt.get(folder) ?? 0) < CLEARING_INTERVAL) return;
  clearedAt.set(folder, Date.now());

  for (const name of await readdir(folder).catch(() => [])) {
    const token = DRAFT_NAME.exec(name)?.[1];
    if (token !== undefined) await removeIfAbandoned(join(folder, name), token).catch(() => undefined);
  }
}

async function removeIfAbandoned(draft: string, token: string): Promise<void> {
  // A copy takes over its original's modification time, so only the change time tells its age.
  const isAbandoned = !isTokenAlive(token) || Date.now() - (await lstat(draft)).ctimeMs > ABANDONED_AFTER;
  if (isAbandoned) await rm(draft, { recursive: true, force: true });
}
