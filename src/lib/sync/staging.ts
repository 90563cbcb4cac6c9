// Copies are made in a hidden folder beside their final place, and renamed into it only when they are whole.
import { join } from "node:path";
import { hiddenSibling, isTokenAlive, uniqueToken } from "../storage/scratch";

const STAGING_NAME = /^\.sync\.osax-(\d+-[a-z0-9]+)$/;

export function newStagingPath(folder: string): string {
  return hiddenSibling(join(folder, "sync"), uniqueToken());
}

export function isStagingName(name: string): boolean {
  return STAGING_NAME.test(name);
}

/** Whether the name is that of a staging folder whose sync was killed. */
export function isAbandoned(name: string): boolean {
  const token = STAGING_NAME.exec(name)?.[1];
  return token !== undefined && !isTokenAlive(token);
}
