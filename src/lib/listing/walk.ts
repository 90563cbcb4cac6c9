import type { Dirent } from "node:fs";
import { join } from "node:path";
import { explain } from "../errors";
import { isPackageName } from "../files/type-identifiers";
import { homeFolder } from "../home";
import type { FolderReader } from "./folder-reader";

/** What a folder's entry and a file's status both tell. */
export type ItemKind = Pick<Dirent, "isDirectory" | "isSymbolicLink">;

export type Visitor = (path: string, name: string, kind: ItemKind) => void;

export interface WalkOptions {
  read: FolderReader;
  warn(message: string): void;
  shallow?: boolean;
  invisibles?: boolean;
  insidePackages?: boolean;
}

/** Visits what a folder holds, each folder before its contents. Links are never followed, so loops do no harm. */
export async function walk(folder: string, visit: Visitor, options: WalkOptions): Promise<void> {
  const { shallow, invisibles, insidePackages } = options;
  const isInvisible = invisibilityTest(folder);
  const prefix = join(folder, "/");

  for (const entry of await entriesOf(folder, options)) {
    if (!invisibles && isInvisible(entry.name)) continue;

    const path = prefix + entry.name;
    visit(path, entry.name, entry);
    if (!shallow && entry.isDirectory() && (insidePackages || !isPackageName(entry.name))) {
      await walk(path, visit, options);
    }
  }
}

/** A folder's entries. One that cannot be read is reported, and counts as empty. */
export async function entriesOf(folder: string, { read, warn }: WalkOptions): Promise<Dirent[]> {
  try {
    return await read(folder);
  } catch (thrown) {
    const error = explain(thrown);
    if (error.kind === "cancelled") throw error;

    warn(`Skipped a folder: ${error.message}`);
    return [];
  }
}

/** Node cannot read Finder's hidden flag, so the items that macOS itself hides with it are known by name. */
function invisibilityTest(folder: string): (name: string) => boolean {
  const flagged = folder === homeFolder() ? "Library" : undefined;
  return (name) => name[0] === "." || name === "Icon\r" || name === flagged;
}
