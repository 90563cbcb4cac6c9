import { onAppleScript, onLines, runList } from "./run";

const FIVE = "{1, 2, 3, 4, 5}";
const MIXED = '{"abc", {a:1}, "b", 3}';
const LETTERS = '{"a", "z", "e", "r", "t", "y"}';
const TABLE = `{${LETTERS}, {1, 2, 3, 4, 5, 6}, {"one", "two", "three", "four", "five", "six"}}`;
const CHOSEN = '{"r", "t", "z"}';

test.each([
  ["insert", FIVE, { item: "new", at: 5 }, '{1, 2, 3, 4, "new", 5}'],
  ["insert", FIVE, { item: "new", at: -2 }, '{1, 2, 3, 4, "new", 5}'],
  ["insert", FIVE, { item: "new", at: 99 }, '{1, 2, 3, 4, 5, "new"}'],
  ["insert", "{1}", { with: "{{a:1}, {2, 3}}", at: 1 }, "{{a:1}, {2, 3}, 1}"],
  ["insert", "{}", { item: "1" }, '{"1"}'],
  ["delete", FIVE, { at: "4" }, "{1, 2, 3, 5}"],
  ["delete", FIVE, { at: "{1, 3, 5}" }, "{2, 4}"],
  ["delete", FIVE, { at: ["5", "-1,1"] }, "{2, 3, 4}"],
  ["delete", FIVE, { at: "2..-2" }, "{1, 5}"],
  ["delete", MIXED, { at: "2" }, '{"abc", "b", 3}'],
  ["delete", MIXED, { at: "2,3" }, '{"abc", 3}'],
  ["delete", '{path name:1, name:"abc"}', { key: "name" }, "{path name:1}"],
  ["delete", "{{1, 2}, {3, 4}}", { at: "1", parallel: true }, "{{2}, {4}}"],
  ["mask", '{"abc", {a:1}, "b", 3, {1, 2, 3}}', { with: "{1, 0, 1, 1, 0}" }, '{"abc", "b", 3}'],
  ["mask", "{{1, 2}, {3, 4}}", { with: "false 1.0", parallel: true }, "{{2}, {4}}"],
  ["exclude", LETTERS, { with: CHOSEN }, '{"a", "e", "y"}'],
  ["exclude", TABLE, { with: CHOSEN, parallel: true }, '{{"a", "e", "y"}, {1, 3, 6}, {"one", "three", "six"}}'],
  ["keep", LETTERS, { with: CHOSEN }, '{"z", "r", "t"}'],
  ["keep", TABLE, { with: CHOSEN, parallel: true }, '{{"z", "r", "t"}, {2, 4, 5}, {"two", "four", "five"}}'],
  ["keep", TABLE, { item: "SIX", parallel: true, by: "3", ignoreCase: true }, '{{"y"}, {6}, {"six"}}'],
  ["keep", TABLE, { with: "{}", parallel: true }, "{{}, {}, {}}"],
  ["keep", "{1.0, 10, 1.50, 2}", { with: "{1, 1.5}" }, "{1.0, 1.50}"],
  ["unique", "{{a:1}, {a:2}, {a:1}}", {}, "{{a:1}, {a:2}}"],
  ["merge", '{a:1, b:{1}, c:"A", d:0}', { with: '{a:2, b:{2}, c:"B"}' }, '{a:3, b:{1, 2}, c:"A", d:0}'],
  ["merge", "{a:0.1, b:0.5}", { with: "{A:0.2, b:0.5, c:{}}" }, "{a:0.3, b:1.0, c:{}}"],
  ["merge", "{}", { with: "{a:1}" }, "{a:1}"],
  ["join", "{{1, 2}, {3}}", { with: '{"a", "b"}' }, '{{1, 2, "a"}, {3, missing value, "b"}}'],
])("%s on %s with %j", async (name, input, args, result) => {
  expect(await onAppleScript(name, input, args)).toBe(result);
});

test.each([
  ["insert", FIVE, { item: "x", at: 0 }, /5 items has no position 0/],
  ["insert", FIVE, { item: "x", at: -6 }, /no position -6/],
  ["insert", FIVE, {}, /Add --item/],
  ["delete", FIVE, { at: "6" }, /no position 6/],
  ["delete", FIVE, { at: "1-3" }, /not a position/],
  ["delete", FIVE, { at: "4..2" }, /runs backwards/],
  ["delete", FIVE, { key: "a" }, /not a record/],
  ["delete", FIVE, {}, /either --at/],
  ["delete", "{a:1}", { key: "b" }, /no key "b"/],
  ["mask", FIVE, { with: "1,0" }, /mask has 2 values, and the list 5 items/],
  ["mask", "{1}", { with: "yes" }, /cannot be in a mask/],
  ["keep", FIVE, { with: "{1}", withFile: "x" }, /not both/],
  ["keep", FIVE, { with: "{1" }, /^The second list cannot be read/],
  ["merge", FIVE, { with: "{a:1}" }, /not a record/],
  ["join", FIVE, { with: "{1}" }, /5 rows, and the other list 1.*--pad/],
])("%s on %s with %j is refused", async (name, input, args, message) => {
  await expect(onAppleScript(name, input, args)).rejects.toThrow(message);
});

test.each([
  ["insert", "", { item: "a" }, "a|"],
  ["insert", "a", { item: "" }, "a||"],
  ["delete", "a|", { at: "1" }, ""],
  ["exclude", "a.b|axb||", { item: ["a.b", ""] }, "axb|"],
  ["keep", "cafe\u0301|tea", { item: "café" }, "cafe\u0301"],
  ["keep", "id;n|1;a|2;b", { item: "b", by: "n", separator: ";", header: true }, "id;n|2;b"],
  ["unique", "b|A|B|a", { ignoreCase: true }, "b|A"],
  ["join", "1\t2\rA\tB", { with: "3\rC" }, "1\t2\t3\rA\tB\tC"],
  ["join", '"a,b",1|c', { with: "x\ny\nz", separator: ",", pad: true }, '"a,b",1,x|c,,y|,,z'],
])("%s on the lines %j with %j", async (name, input, args, result) => {
  expect(await onLines(name, input, args)).toBe(result);
});

test.each([
  ["sort", "b\r\na\r\n", {}, "a\r\nb\r\n"],
  ["sort", "b\ra", {}, "a\rb"],
  ["delete", "a\nb\r\nc\rd", { at: "1" }, "b\r\nc\rd"],
  ["insert", "a\nb\r\n", { item: "x", at: 2 }, "a\nx\nb\r\n"],
  ["delete", "a\rb\n\n", { at: "2" }, "a\r\r\n"],
])("%s keeps the line ends of %j", async (name, input, args, result) => {
  expect(await runList(name, input, args)).toBe(result);
});
