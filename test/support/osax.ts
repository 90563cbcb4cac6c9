import { spawn, spawnSync } from "node:child_process";
import { join } from "node:path";
import { inHome } from "./sandbox";

export const OSAX = join(__dirname, "../../bin/osax.js");

interface Options {
  input?: string | Uint8Array;
  env?: Record<string, string>;
  /** Flags for Node, such as a cap on the heap. */
  nodeFlags?: string[];
}

function invocation(args: string[], { env, nodeFlags = [] }: Options) {
  const { HOME, OSAX_HOME, TZ, OSAX_TEST_MAC } = process.env;
  const preload = OSAX_TEST_MAC ? ["--require", join(__dirname, "../mac/preload.js")] : [];
  const options = { cwd: inHome(), env: { PATH: "/usr/bin:/bin", HOME, OSAX_HOME, TZ, OSAX_TEST_MAC, ...env } };
  return [process.execPath, [...nodeFlags, ...preload, OSAX, ...args], options] as const;
}

/** Runs the built command line in the test's home folder, on the simulated Mac if the test has one. */
export function osax(args: string[], options: Options = {}) {
  const [node, words, settings] = invocation(args, options);
  const input = options.input ?? "";
  const { status, stdout, stderr } = spawnSync(node, words, {
    ...settings,
    input,
    maxBuffer: 2 ** 30,
    timeout: 50_000,
  });
  return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
}

/** What a run prints. It must succeed. */
export function osaxOutput(args: string[], options?: Options) {
  const { status, stdout, stderr } = osax(args, options);
  if (status !== 0) throw new Error(`osax ${args.join(" ")} ended with status ${status}: ${stderr}`);
  return stdout;
}

/** Starts a run without waiting for it, for tests of several writers or of a kill. */
export function startOsax(args: string[], options: Options = {}) {
  const child = spawn(...invocation(args, options));
  const output = { stdout: "", stderr: "" };
  child.stdout.on("data", (chunk) => (output.stdout += chunk));
  child.stderr.on("data", (chunk) => (output.stderr += chunk));
  child.stdin.on("error", () => undefined);
  if (options.input !== undefined) child.stdin.end(options.input);

  const finished = new Promise<typeof output & { status: number | null }>((resolve) =>
    child.on("close", (status) => resolve({ status, ...output })),
  );
  return { child, finished };
}
