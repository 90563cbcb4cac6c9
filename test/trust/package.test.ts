// The offline half of scripts/check-install.sh.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { givenFile, inHome } from "../support/sandbox";
import { toolOutput } from "../support/tools";
import { bare } from "./shell";

const ROOT = join(__dirname, "../..");

test("the tarball runs with no node_modules, and carries its engines and notices", () => {
  // Older versions of npm run `prepare` in spite of --ignore-scripts, which would rebuild build/ under the other tests.
  const { scripts, ...manifest } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  givenFile("source/package.json", JSON.stringify(manifest));
  for (const name of [...manifest.files, ".gitignore", "LICENSE"]) {
    cpSync(join(ROOT, name), inHome("source", name), { recursive: true });
  }

  const options = ["--offline", "--no-update-notifier", "--silent", "--pack-destination", inHome()];
  const tarball = toolOutput("npm", ["pack", inHome("source"), ...options])
    .toString()
    .trim();
  toolOutput("tar", ["-xzf", inHome(tarball), "-C", inHome()]);

  const run = (words: string[], input?: string) =>
    bare([process.execPath, inHome("package", manifest.bin.osax), ...words], input).stdout;
  expect(scripts.prepare).toBeDefined();
  expect(run(["--version"])).toBe(`${manifest.version}\n`);
  expect(run(["xml", "query", "-", "string(/a)"], "<a>b</a>")).toBe("b\n");
  expect(run(["text", "replace", "--regex", "--syntax", "grep", "b\\{2\\}", "-", "abbc"])).toBe("a-c\n");
  expect(JSON.parse(run(["catalog", "--json"])).operations.length).toBeGreaterThan(100);

  const notices = readFileSync(inHome("package/build/THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const name of ["libxml2-wasm", "vscode-oniguruma", "oniguruma-to-es"]) expect(notices).toContain(name);
}, 120_000);
