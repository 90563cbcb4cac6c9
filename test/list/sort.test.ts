import fc from "fast-check";
import { readList } from "../../src/lib/list/formats";
import { sortList } from "../../src/lib/list/sort";
import { testWith, toolOutput } from "../support/tools";
import { onAppleScript, onLines, runList } from "./run";

describe("lines", () => {
  test.each([
    ["abc|ABC|xyz|123", {}, "123|ABC|abc|xyz"],
    ["a1|a10|a2|1b|10b|2b", {}, "10b|1b|2b|a1|a10|a2"],
    ["a1|a10|a2|1b|10b|2b", { natural: true }, "1b|2b|10b|a1|a2|a10"],
    ["v1.10|v1.02|v1.2|v1|v1.0", { natural: true }, "v1|v1.0|v1.02|v1.2|v1.10"],
    ["x9007199254740993|x9007199254740992", { natural: true }, "x9007199254740992|x9007199254740993"],
    ["b|a|B|A", { ignoreCase: true }, "a|A|b|B"],
    ["b|a|B|A", { ignoreCase: true, reverse: true }, "b|B|a|A"],
    ["b|a|B|A", { capitalsFirst: true }, "A|a|B|b"],
    ["b|a|B|A", { ignoreCase: true, unique: true }, "a|b"],
    ["Straße|STRASSE", { ignoreCase: true, unique: true }, "Straße"],
    ["😀|ﬁ|z", {}, "z|ﬁ|😀"],
    ["10|-2.5|1e2||+3", { numeric: true }, "-2.5|+3|10|1e2||"],
    ["1||2|", { numeric: true, reverse: true }, "2|1||"],
    ["1,5|1,250|10", { numeric: true }, "1,250|1,5|10"],
    ["1.250|2,5|900", { numeric: true }, "2,5|900|1.250"],
    ["1,250|900", { numeric: true, decimalMark: "point" }, "900|1,250"],
    ["$1,200.50|-$3|$99", { numeric: true }, "-$3|$99|$1,200.50"],
    ["1 200 €|99 €", { numeric: true }, "99 €|1 200 €"],
    ["  12 figs|   3 pears", { numeric: true }, "   3 pears|  12 figs"],
    ["3 404|12 50", { numeric: true }, "3 404|12 50"],
    ["9007199254740993|9007199254740992", { numeric: true, unique: true }, "9007199254740992|9007199254740993"],
    ["1.0|1|1.00", { numeric: true, unique: true }, "1.0"],
    ["9 May 2024|2023-12-31|Jan 2, 2024", { dates: true }, "2023-12-31|Jan 2, 2024|9 May 2024"],
    ["2024-01-01T09:00Z|2024-01-01T10:00+02:00", { dates: true }, "2024-01-01T10:00+02:00|2024-01-01T09:00Z"],
    ["01/03/2024|02/01/2024", { dates: true, order: "dmy" }, "02/01/2024|01/03/2024"],
    ["01_24|12_23", { dates: true, dateFormat: "%m_%y" }, "12_23|01_24"],
    ["a\t2|b\t10|c\t2", { by: "2:numeric:descending" }, "b\t10|a\t2|c\t2"],
    ["a\t2|b\t1|c\t2", { by: "2,1:descending" }, "b\t1|c\t2|a\t2"],
    ['who,n|"x, y",10|z,9', { by: "n", numeric: true, separator: ",", header: true }, 'who,n|z,9|"x, y",10'],
    ["who; Total |a; 10|b; 9", { by: "total:numeric", separator: ";", header: true }, "who; Total |b; 9|a; 10"],
    ["a   b z| c y", { by: "-1", separator: "space" }, " c y|a   b z"],
    ["", { by: "2" }, ""],
  ])("%j with %j", async (input, args, sorted) => {
    expect(await onLines("sort", input, args)).toBe(sorted);
  });

  test.each([
    ["1|two", { numeric: true }, /^Line 2: "two" is not a number/],
    ["1,250|900", { numeric: true }, /^Line 1: "1,250" is ambiguous/],
    ["n|1|1.5K", { numeric: true, header: true }, /^Line 3: "1.5K" is not a number/],
    ["2024-01-01|01/03/2024", { dates: true }, /^Line 2: .* ambiguous.*--order dmy/],
    ["a,1|b,2", { by: "2" }, /No item has the column or key "2".*--separator/],
    ['"a|b",1', { by: "2", separator: "," }, /quote is never closed/],
    ["a", { by: "1:upward" }, /"upward" is not a way to sort/],
    ["a", { natural: true, dates: true }, /Choose one/],
    ["a", { parallel: true }, /not a list of lists/],
  ])("%j with %j is refused", async (input, args, message) => {
    await expect(onLines("sort", input, args)).rejects.toThrow(message);
  });
});

describe("AppleScript and JSON", () => {
  const MONDAY = 'date "Monday, 1 January 2024 at 10:00:00"';

  test.each([
    ["{2, 5, 1, 3}", { reverse: true }, "{5, 3, 2, 1}"],
    ["{2.50, missing value, 1.0E+1, -1}", {}, "{-1, 2.50, 1.0E+1, missing value}"],
    [`{date "9 May 2024", ${MONDAY}}`, {}, `{${MONDAY}, date "9 May 2024"}`],
    ['{{3, 1}, {"b", "a", "c"}}', { each: true }, '{{1, 3}, {"a", "b", "c"}}'],
    ['{{"b", 10}, {"a", 9}}', { by: "2" }, '{{"a", 9}, {"b", 10}}'],
    ["{{Size:2}, {id:1}, {size:1}}", { by: "size" }, "{{size:1}, {Size:2}, {id:1}}"],
    ["{{1, 0, 1}, {7, 8, 9}}", { parallel: true, by: ["1", "2:descending"] }, "{{0, 1, 1}, {8, 9, 7}}"],
    [
      '{{1, 2, 3, 4}, {"abc", "ABC", "xyz", "123"}, {0.0, 1.0, 2.0, 3.0}, {{a:1}, "b", 3, {1, 2, 3}}}',
      { parallel: true, by: "2" },
      '{{4, 2, 1, 3}, {"123", "ABC", "abc", "xyz"}, {3.0, 1.0, 0.0, 2.0}, {{1, 2, 3}, "b", {a:1}, 3}}',
    ],
  ])("%s with %j", async (input, args, sorted) => {
    expect(await onAppleScript("sort", input, args)).toBe(sorted);
  });

  test.each([
    ['{1, "a"}', {}, /mix of text, numbers or dates/],
    ["{{1}, {2}}", {}, /--by.*--parallel.*--each/],
    ["{{a:1}}", {}, /records. Add --by/],
    ["{{1, 2}, {3}}", { parallel: true }, /List 2 has 1 item, and list 1 has 2/],
    ["{a:1}", {}, /a record, not a list/],
  ])("%s with %j is refused", async (input, args, message) => {
    await expect(onAppleScript("sort", input, args)).rejects.toThrow(message);
  });

  test("indented JSON stays indented, with its line ends", async () => {
    const saved = (value: unknown) => `${JSON.stringify(value, null, 4)}\n`.replaceAll("\n", "\r\n");
    const first = { n: 1, tags: [] };
    const second = { n: 2, tags: ["a\nb", null] };
    expect(await runList("sort", saved([second, first]), { from: "json", by: "n" })).toBe(saved([first, second]));
  });
});

describe("against other sorts", () => {
  const words = (...units: string[]) =>
    fc.array(fc.string({ unit: fc.constantFrom(...units), maxLength: 7 }), { maxLength: 300, size: "max" });
  const texts = fc.oneof(words("a", "A", "é", "\0", "aaaa"), words("a", "A", "ﬁ", "😀"));

  test("text is in the order of its UTF-8 bytes, and ties keep their order", async () => {
    await fc.assert(
      fc.asyncProperty(texts, fc.boolean(), async (keys, reverse) => {
        const rows = keys.map((key, index) => [key, index] as const);
        const expected = [...rows].sort(([a], [b]) => (reverse ? -1 : 1) * Buffer.from(a).compare(Buffer.from(b)));
        const { value } = await sortList(readList(JSON.stringify(rows), "json"), { by: ["1"], reverse });
        expect(value).toEqual(expected);
      }),
    );
  });

  testWith("sort")("numbers come out as from sort -s -n", async () => {
    const numbers = fc.sample(fc.integer({ min: -999, max: 999 }), 2000);
    const input = numbers.map((number, index) => `${number / 8}\t${index}\n`).join("");
    const expected = toolOutput("env", ["LC_ALL=C", "sort", "-s", "-n"], input).toString();
    expect(await runList("sort", input, { numeric: true })).toBe(expected);
  });
});
