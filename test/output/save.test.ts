import { readdirSync, readFileSync } from "node:fs";
import { saveRun } from "../../src/lib/output/save";
import { resetChannel } from "../../src/lib/output/write";
import { osax, osaxOutput } from "../support/osax";
import { givenFile, givenFolder, inHome } from "../support/sandbox";

const NEW = "Title\nnew\n";

const save = (options) => saveRun("log", { which: "current", extension: "bak", ...options });
const desktop = () =>
  Object.fromEntries(
    readdirSync(inHome("Desktop")).map((name) => [name, readFileSync(inHome("Desktop", name), "utf8")]),
  );

beforeEach(async () => {
  await resetChannel("log", { heading: "Title", text: "new" });
  givenFile("Desktop/log.txt", "old");
});

test("without a scheme, an existing file is an error", () => {
  expect(osax(["output", "save", "log", "--to", "log.txt"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("already exists"),
  });
  expect(desktop()).toEqual({ "log.txt": "old" });
});

test.each([
  [{ scheme: "overwrite" }, { "log.txt": NEW }],
  [{ scheme: "backup" }, { "log.txt": NEW, "log.bak": "old" }],
  [
    { scheme: "backup", extension: ".old" },
    { "log.txt": NEW, "log.old": "old" },
  ],
  [
    { scheme: "backup", to: "other" },
    { "log.txt": "old", other: NEW },
  ],
  [{ scheme: "numbered" }, { "log.txt": "old", "log 1.txt": NEW }],
])("%j", async (options, files) => {
  await save(options);
  expect(desktop()).toEqual(files);
});

test("numbered saves at the same moment each get their own file", async () => {
  await Promise.all([1, 2, 3].map(() => save({ scheme: "numbered" })));
  expect(desktop()).toEqual({ "log.txt": "old", "log 1.txt": NEW, "log 2.txt": NEW, "log 3.txt": NEW });
});

test.each([
  [{ scheme: "backup", extension: "TXT" }, "its own backup"],
  [{ scheme: "backup", extension: "a/b" }, "not an extension"],
  [{ folder: "nowhere" }, 'Desktop/nowhere" does not exist'],
  [{ folder: "No Such Disk:a/b:" }, '"/Volumes/No Such Disk" is not mounted'],
  [{ scheme: "overwrite", signal: AbortSignal.abort() }, "aborted"],
])("%j is refused, and changes nothing", async (options, message) => {
  await expect(save(options)).rejects.toThrow(message);
  expect(desktop()).toEqual({ "log.txt": "old" });
});

test("a path is taken as usual, and a folder gets the channel's name", () => {
  expect(osaxOutput(["output", "save", "log", "--to", "./here.txt"])).toBe(`${inHome("here.txt")}\n`);
  expect(osaxOutput(["output", "save", "log", "--to", givenFolder("logs")])).toBe(`${inHome("logs/log.txt")}\n`);
  expect(osaxOutput(["output", "save", "log", "--folder", "~/logs", "--to", "a.txt"])).toBe(
    `${inHome("logs/a.txt")}\n`,
  );
});

test.each([
  ["an HFS path", (folder) => `Macintosh HD${folder.replaceAll("/", ":")}:`],
  ["a file URL", (folder) => `file://${folder}`],
])("the folder may be %s, and JSON gives the path itself", (_, spell) => {
  const printed = osaxOutput(["output", "save", "log", "--folder", spell(givenFolder("logs")), "--json"]);
  expect(JSON.parse(printed)).toBe(inHome("logs/log.txt"));
  expect(readFileSync(inHome("logs/log.txt"), "utf8")).toBe(NEW);
});
