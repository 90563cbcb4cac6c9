import { readFileSync } from "node:fs";
import { readList } from "../../src/lib/list/formats";
import { osax, osaxOutput } from "../support/osax";
import { givenFile } from "../support/sandbox";

const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le");

test("a sort in place keeps the encoding, the byte-order mark and the line ends", () => {
  const path = givenFile("names.txt", utf16("é10\r\né2"));
  osaxOutput(["list", "sort", "--natural", "--file", path, "--in-place"]);
  expect(readFileSync(path)).toEqual(utf16("é2\r\né10"));
});

test("a JSON file is never sorted as lines by accident", () => {
  const json = '[\n  "b",\n  "a"\n]\n';
  const path = givenFile("names.json", json);
  const result = osax(["list", "sort", "--file", path, "--in-place"]);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("--from json") });
  expect(readFileSync(path, "utf8")).toBe(json);
});

test("the second list may be saved differently from the first", () => {
  givenFile("sold.txt", utf16("é\r\n"));
  expect(osaxOutput(["list", "exclude", "--with-file", "sold.txt"], { input: "é\nb\n" })).toBe("b\n");
});

test.each([
  [["sort", "--json"], "b\na\n", '["a","b"]\n'],
  [["sort", "--from", "applescript", "--json"], "{2.0, 1}", "[1,2.0]\n"],
  [["sort"], "b\na", "a\nb"],
  [["convert", "--from", "json"], '["a","b"]', "a\nb\n"],
  [["delete", "--at", "-1", "a"], "", ""],
])("%j on %j prints %j", (args, input, output) => {
  expect(osaxOutput(["list", ...args], { input })).toBe(output);
});

test("a list too long for Raycast's heap is refused", () => {
  expect(() => readList("ab\n".repeat(3_000_000), "lines")).toThrow(/too many items.*osax command line/);
});
