import { readFileSync } from "node:fs";
import { dataPath } from "../../src/lib/storage/data-folder";
import { osax, osaxOutput } from "../support/osax";
import { givenFile, inHome } from "../support/sandbox";

const STYLE = '{"fontSize":14,"spotEffects":[{"regex":"banana","attributes":{"bold":true}}]}';
const styled = (...args) => osaxOutput(["styled", ...args]);
const failure = (...args) => osax(["styled", ...args]).stderr;

test("a style is a file, a saved name or JSON", () => {
  givenFile("style.json", Buffer.from(`\ufeff${STYLE}`, "utf16le"));
  styled("save", "Fruit", STYLE);

  const rtf = styled("render", "one banana", "--style", "style.json", "--to", "rtf");
  expect(rtf).toContain(String.raw`{\f0\fs28 one }{\f0\fs28\b banana}`);
  expect(styled("render", "one banana", "--style", "fruit")).toBe(rtf);
  expect(styled("render", "one banana", "--style", STYLE)).toBe(rtf);
  expect(failure("render", "a", "--style", "Frut")).toContain('no style named "Frut"');
  expect(failure("render", "a", "--style", "gone.json")).toContain("does not exist");
});

test("a file's extension sets the format, and it is replaced only when asked", () => {
  const path = givenFile("a.html", "mine");
  expect(failure("render", "x", "--output", path)).toContain("already exists");
  expect(readFileSync(path, "utf8")).toBe("mine");

  styled("render", "x", "--output", path, "--replace");
  expect(readFileSync(path, "utf8")).toContain(">x</p>");
});

test("styles are exported, deleted, imported and undone", () => {
  styled("save", "Fruit", STYLE);
  styled("save", "strong", '{"color":"red"}');
  expect(styled("render", "**a**", "--from", "markdown", "--to", "html")).toContain("color:#ff0000");
  styled("export", "--output", inHome("all.json"));

  styled("delete", "Strong");
  expect(JSON.parse(styled("show", "Strong"))).toEqual({ bold: true });
  expect(failure("delete", "Strong")).toContain("built in");

  styled("save", "Fruit", "{}", "--replace");
  expect(failure("import", "all.json")).toContain('"Fruit" is already saved');
  expect(styled("import", "all.json", "--replace")).toBe("Imported 2 styles\n");
  expect(styled("show", "Fruit", "--json")).toBe(`${STYLE}\n`);

  styled("undo");
  expect(styled("show", "Fruit")).toBe("{}\n");
});

test("a wrong pattern is not saved, and a damaged store is left alone", () => {
  expect(failure("save", "Bad", STYLE.replace("banana", "("))).toContain('The pattern "(" is wrong');

  const store = givenFile(dataPath("text-styles.json").replace(inHome(), ""), "{");
  expect(failure("save", "Fruit", STYLE)).toContain("is damaged");
  expect(readFileSync(store, "utf8")).toBe("{");
});

test("a style and blocks may be AppleScript records", () => {
  const record = `{|font name|:"Georgia", bold:true, |color|:{65535, 0, 0}, |underline color|:missing value, ¬
    |tab stops|:{{indent:0.5}, {}, 2}, |spot FX|:{{regex:"\\\\d++", attributes:{|italic|:true}}}}`;
  styled("save", "Classic", record);
  expect(JSON.parse(styled("show", "Classic"))).toEqual({
    fontName: "Georgia",
    bold: true,
    color: "#ff0000",
    underlineColor: null,
    tabStops: [{ indent: 0.5 }, {}, 2],
    spotEffects: [{ regex: String.raw`\d++`, attributes: { italic: true } }],
  });

  const blocks = '{{text:"a", style:{capitalization:true}}, {text:"b", style:{}, inline:true}}';
  expect(styled("render", blocks, "--from", "blocks", "--to", "text")).toBe("Ab\n");
  expect(failure("render", "a", "--style", "{bold:yes}")).toContain("AppleScript");
});

test("the output file may be an HFS path", () => {
  styled("render", "x", "--output", `Macintosh HD${inHome("a.html").replaceAll("/", ":")}`);
  expect(readFileSync(inHome("a.html"), "utf8")).toContain(">x</p>");
});
