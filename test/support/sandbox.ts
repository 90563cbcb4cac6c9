import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** A path in this test's own home folder, which is also where `osax` runs. */
export function inHome(...parts: string[]) {
  return join(process.env.OSAX_TEST_SANDBOX!, "home", ...parts);
}

/** Writes a file in the home folder, and returns its path. */
export function givenFile(name: string, content: string | Uint8Array = "") {
  const path = inHome(name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

export function givenFolder(name: string) {
  mkdirSync(inHome(name), { recursive: true });
  return inHome(name);
}
