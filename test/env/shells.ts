import { spawnSync } from "node:child_process";
import { inHome } from "../support/sandbox";

/** The environment that a program gets after a shell has run `script`, which must print nothing. */
export function environmentAfter(shell: string, script: string) {
  const env = { HOME: inHome(), PATH: process.env.PATH };
  const { stdout, stderr, status } = spawnSync(shell, ["-c", `${script}; /usr/bin/env -0`], { env, encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return Object.fromEntries(stdout.split("\0").map((entry) => entry.split(/=(.*)/s, 2)));
}
