import { spawnSync } from "node:child_process";
import { OSAX } from "../support/osax";
import { givenFile, inHome } from "../support/sandbox";

/** The words that start `osax` in this test's home folder, from a shell that has no environment. */
export function launcher() {
  return ["/usr/bin/env", `HOME=${inHome()}`, `TZ=${process.env.TZ}`, process.execPath, OSAX];
}

/** Runs a program with no environment at all. */
export function bare(words: string[], input = "") {
  const options = { cwd: inHome(), input, maxBuffer: 2 ** 30, timeout: 50_000, encoding: "utf8" } as const;
  const { status, stdout, stderr } = spawnSync("/usr/bin/env", ["-i", ...words], options);
  return { status, stdout, stderr };
}

/** Runs text as a script file, which may be of any length. */
export function runScript(text: string, { shell = "/bin/sh", input = "" } = {}) {
  return bare([shell, givenFile("../script", text)], input);
}

const LITERAL = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const COMMAND = `do shell script ((?:${LITERAL}|commandFile| & )+)`;
const ASSIGNMENT = new RegExp(String.raw`^set commandFile to quoted form of \(${COMMAND}\)$`);
const STATEMENT = new RegExp(`^${COMMAND}(?: without altering line endings)?$`);
const ESCAPES = { n: "\n", r: "\r", t: "\t", '"': '"', "\\": "\\" };

/** Runs the AppleScript that Copy as AppleScript writes: each `do shell script` is one `sh -c`. */
export function runAppleScript(source: string, input = "") {
  let commandFile = "";
  let result;
  const valueOf = (term) =>
    term === "commandFile" ? commandFile : term.slice(1, -1).replace(/\\(.)/g, (_, letter) => ESCAPES[letter]);

  for (const line of source.split("\n")) {
    const [, expression] = ASSIGNMENT.exec(line) ?? STATEMENT.exec(line)!;
    const command = expression
      .match(new RegExp(`${LITERAL}|commandFile`, "g"))!
      .map(valueOf)
      .join("");
    result = bare(["/bin/sh", "-c", command], input);
    if (result.status !== 0) break;
    if (ASSIGNMENT.test(line)) commandFile = `'${result.stdout.trim()}'`;
  }
  return { result, commandFile: commandFile.slice(1, -1) };
}
