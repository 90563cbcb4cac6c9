import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { OSAX } from "./osax";
import { givenFolder } from "./sandbox";

/** Puts `osax` where the script actions look for it. */
export function installOsax() {
  symlinkSync(OSAX, join(givenFolder("bin"), "osax"));
}
