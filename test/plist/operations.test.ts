import { readFileSync } from "node:fs";
import { writePlist } from "../../src/lib/plist/document";
import { parseValueText } from "../../src/lib/plist/value-text";
import { useMac } from "../mac";
import { osax, osaxOutput } from "../support/osax";
import { givenFile, inHome } from "../support/sandbox";
import { testWith, toolOutput } from "../support/tools";

const APP = '{"types":[{"name":"web","n":1},{"name":"mail","n":1.0}],"recent":["a","b","c"],"a/b":false}';
const givenApp = (format = "xml") => givenFile("app.plist", writePlist(parseValueText(APP, "dictionary"), format));
const plist = (...args) => osaxOutput(["plist", ...args]).trimEnd();

test.each([
  [["get", "types[2]/name", "a\\/b", "recent[-1]"], "mail\nfalse\nc"],
  [["get", "types[2]/n", "--json"], "1.0"],
  [["get", "no/such", "--default", "5"], "5"],
  [["get", "[3]", "--as", "xml"], expect.stringContaining('<plist version="1.0">\n<false/>')],
  [["match", "--key", "name"], "types[1]\ntypes[2]"],
  [["match", "--key", "n", "--value", "1", "--type", "real"], "types[2]"],
  [["match", "--value", "^(web|c)$", "--regex"], "types[1]/name\nrecent[3]"],
])("%j prints its answer", ([name, ...args], output) => {
  expect(plist(name, givenApp(), ...args)).toEqual(output);
});

test.each([
  [["set", "window/width", "640", "--type", "integer"], "window", '{"width":640}'],
  [["set", "types[2]/n", "2"], "types[2]/n", "2.0"],
  [["set", "new[1]", "--from", "more.json"], "new", '[{"a/b":true,"z":1}]'],
  [["insert", "recent[2]", "--type", "array"], "recent", '["a",[],"b","c"]'],
  [["remove", "recent[1]", "recent[2]"], "recent", '["c"]'],
  [["move", "recent[1]", "-1"], "recent", '["b","c","a"]'],
  [["rename", "types[1]/name", "10"], "types[1]", '{"10":"web","n":1}'],
  [["merge", "more.json"], "a\\/b", "true"],
  [["merge", "more.json", "--keep", "--before"], "[1]", "false"],
])("%j changes the file", ([name, ...args], path, value) => {
  givenFile("more.json", '{"a/b": true, "z": 1}');
  const file = givenApp("binary");

  expect(plist(name, file, ...args)).toBe("");
  expect(plist("get", file, path)).toBe(value);
  expect(readFileSync(file, "latin1")).toMatch(/^bplist00/);
});

test.each([
  [["get", "Recent"], 1, /Did you mean "recent"/],
  [["set", "recent[5]", "x"], 1, /no item 5 in "recent", which has 3 items/],
  [["set", "recent[1]/a", "x"], 1, /a string at "recent\[1\]"/],
  [["set", "types[1]/n", "1,5"], 2, /holds an integer/],
  [["insert", "recent", "x"], 1, /in use/],
  [["remove", "recent[1]", "none"], 1, /no key "none"/],
  [["match", "--value", "none"], 1, /^$/],
])("%j fails and leaves the file alone", ([name, ...args], status, message) => {
  const before = readFileSync(givenApp());
  expect(osax(["plist", name, "app.plist", ...args])).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(readFileSync(inHome("app.plist"))).toEqual(before);
});

test("compare shows each difference once", () => {
  givenFile("other.json", APP.replace('"n":1}', '"n":1.0}').replace('"a",', '"new","a",').replace(',"a/b":false', ""));
  expect(osax(["plist", "compare", givenApp(), "other.json"])).toMatchObject({
    status: 1,
    stdout: '~ types[1]/n: 1 -> 1.0\n+ recent[1]: "new"\n- a\\/b: false\n',
  });
});

test("an edit to a pipe prints the new version", () => {
  expect(osaxOutput(["plist", "set", "-", "a", "c"], { input: "a = b; // note\n" })).toBe('a = "c"; // note\n');
});

testWith("python3")("plistlib follows the references of a keyed archive", () => {
  osaxOutput(["plist", "convert", "-", "--to", "binary", "--archive", "--output", "list.dat"], { input: '["a", 2]' });
  const script = `import plistlib, sys
archive = plistlib.load(open(sys.argv[1], "rb"))
at = lambda uid: archive["$objects"][uid.data]
root = at(archive["$top"]["root"])
print(at(root["$class"])["$classes"], [at(uid) for uid in root["NS.objects"]])`;

  expect(String(toolOutput("python3", ["-c", script, inHome("list.dat")]))).toBe("['NSArray', 'NSObject'] ['a', 2]\n");
  expect(plist("get", "list.dat")).toBe('["a",2]');
});

describe("on a Mac", () => {
  useMac();

  test("a file in a Preferences folder is changed through defaults, with a history", () => {
    const file = inHome("Library/Preferences/com.example.plist");
    plist("set", file, "window/width", "640", "--type", "integer");

    expect(osaxOutput(["pref", "get", "com.example", "window"])).toBe('{"width":640}\n');
    expect(plist("get", file, "window/width")).toBe("640");
    expect(osaxOutput(["pref", "history"])).toContain('Set "window/width"');
  });
});

test("convert rewrites a file in place, and leaves it alone if --output is given too", () => {
  const file = givenApp();
  expect(plist("convert", file, "--to", "binary", "--in-place")).toBe("");
  expect(osax(["plist", "convert", file, "--to", "xml", "--in-place", "--output", inHome("copy")]).status).toBe(2);

  expect(plist("format", file)).toBe("binary");
  expect(plist("get", file, "--json")).toBe(APP);
});
