import fc from "fast-check";
import { readStyle } from "../../src/lib/styled/read-style";
import { render } from "../../src/lib/styled/render";
import { compose, effect, runsWith, written } from "./documents";

test.each([
  [true, "DON'T STOP, GROßE FISH 2ND ÉTÉ"],
  ["small caps", "DON'T STOP, GROßE FISH 2ND ÉTÉ"],
  ["title", "Don't STop, Große FIsh 2nd Été"],
  ["all lower", "don't stop, große ﬁsh 2nd été"],
])("capitalization %s", async (capitalization, expected) => {
  expect(await written("text", "don't sTop, große ﬁsh 2nd été", { capitalization })).toBe(expected);
});

test("small caps shrink what was lower case, and with title keep the initials", async () => {
  const sizes = async (capitalization) =>
    (await runsWith("fontSize", "Ab cd", { capitalization, fontSize: 10 })).join(";");
  expect(await sizes("small caps")).toBe("A,10;B CD,8");
  expect(await sizes("title small caps")).toBe("A,10;B ,8;C,10;D,8");
});

test("an effect matches the text before capitalization, even where that changes its length", async () => {
  const style = { capitalization: "all caps", ...effect("banana", { bold: true }) };
  expect((await runsWith("bold", "ﬁ banana BANANA", style)).join(";")).toBe("FI ,false;BANANA,true; BANANA,false");
});

test("an effect inside a word does not start a new word", async () => {
  expect(await written("text", "banana", { capitalization: "title", ...effect("nan", { bold: true }) })).toBe("Banana");
});

test("effects pile up in order, and can remove what the style sets", async () => {
  const spotEffects = [
    { regex: "bc", attributes: { color: "blue", superscript: true } },
    { regex: "cd", attributes: { color: null, subscript: true } },
  ];
  const style = { color: "red", spotEffects };
  expect((await runsWith("color", "abcd", style)).join(";")).toBe("a,#ff0000;b,#0000ff;cd,");
  expect((await runsWith("superscript", "abcd", style)).join(";")).toBe("a,false;b,true;cd,false");
});

test.each([
  [String.raw`\|[^\|]++\|`, "a |b| c |d|", "|b|,|d|"],
  [String.raw`((?<=\()color|(?<=\(list of )(?:spot effect|tab stop))`, "color (list of tab stop)", "tab stop"],
  [String.raw`^\d+\.`, "1. a 2.\r\n3. b", "1.,3."],
  [String.raw`\b[[:alpha:]]`, "été ü", "é,ü"],
  [String.raw`\Q1+\E\h\U0001F600`, "11 1+ 😀", "1+ 😀"],
  ["(?s)a.b", "a\nb", "a,b"],
  ["(?m)a.b", "a\nb", ""],
  ["a{1,2}+a", "aa aaa", "aaa"],
  ["ba{2}?", "b baa", "baa"],
  [String.raw`\x{61}+`, "baa", "aa"],
  ["[:lower:]+", "Ab:", "b"],
  ["[(?s)]--a", "s--a m--a", "s--a"],
  ["x*", "ab", ""],
])("the ICU pattern %s", async (regex, text, expected) => {
  const runs = await runsWith("bold", text, effect(regex, { bold: true }));
  expect(runs.flatMap(([run, isBold]) => (isBold ? [run] : [])).join()).toBe(expected);
});

test.each([String.raw`\N{DIGIT ONE}`, "[a-z--[b]]"])("%s is refused, not misread", async (regex) => {
  await expect(written("rtf", "a", effect(regex, {}))).rejects.toThrow("not supported");
});

test("a runaway pattern is stopped", async () => {
  await expect(written("rtf", `${"a".repeat(60)}!`, effect("(a+)+$", {}))).rejects.toThrow("was stopped");
});

test("a block starts a paragraph, unless it is inline or the one before has just done so", async () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "\n", "😀") });
  await fc.assert(
    fc.asyncProperty(fc.array(fc.record({ text, inline: fc.boolean() })), async (blocks) => {
      const styled = await compose(blocks.map((block) => ({ ...block, style: effect("a\n?", { bold: true }) })));
      const needsBreak = (index) => index > 0 && !blocks[index].inline && !blocks[index - 1].text.endsWith("\n");
      const expected = blocks.map((block, index) => (needsBreak(index) ? "\n" : "") + block.text);
      expect(render(styled, "text").toString()).toBe(expected.join(""));
    }),
  );
});

test("the classic names and values are read", () => {
  expect(
    readStyle({
      "font name": "Verdana",
      "character background color": [0, 0, 65535],
      "indent units": "centimetres",
      "line spacing": "double",
      alignment: "centre",
      outline: true,
      underline: "dot, by word",
      "spot FX": [],
    }),
  ).toEqual({
    fontName: "Verdana",
    backgroundColor: "#0000ff",
    indentUnits: "centimeters",
    lineSpacing: 2,
    alignment: "center",
    outline: 1,
    underline: "single dot by word",
    spotEffects: [],
  });
});

test.each([
  [{ fontSiez: 3 }, 'style has no property "fontSiez"'],
  [{ superscript: true }, 'no property "superscript"'],
  [{ fontSize: "big" }, 'style.fontSize must be a number from 1 to 1584, not "big"'],
  [{ color: [255, 0, 0] }, "style.color must be"],
  [{ underline: "single wavy" }, "style.underline must be"],
  [{ leftIndent: 36 }, "style.leftIndent goes beyond 22 inches"],
  [{ lineSpacing: 18 }, "set lineSpacingType"],
  [{ tabStops: [1.5] }, "style.tabStops[0] must be a stop"],
  [{ spotEffects: [{ regex: "a" }] }, "style.spotEffects[0].attributes is missing"],
  [effect("a", { alignment: "left" }), 'style.spotEffects[0].attributes has no property "alignment"'],
  [[], "style must be an object"],
])("%j is refused", (style, message) => {
  expect(() => readStyle(style)).toThrow(message);
});

describe("Markdown", () => {
  const markdown = { markdown: true };

  test("headings, emphasis and code take their styles, over the body's font", async () => {
    const runs = async (attribute) =>
      (await runsWith(attribute, "# T\n*a***b**`c`\n\n    d", { fontName: "Georgia" }, markdown)).map(
        ([, value]) => value,
      );
    expect(await runs("fontName")).toEqual(["Georgia", "Georgia", "Georgia", "Menlo", "Menlo"]);
    expect(await runs("fontSize")).toEqual([22, 12, 12, 12, 11]);
    expect(await runs("bold")).toEqual([true, false, true, false, false]);
    expect(await runs("italic")).toEqual([false, true, false, false, false]);
  });

  test.each([
    ["a\r\nb  \r\nc", "a b\nc"],
    ["3. a\n4. b\n   - [x] c", "3.\ta\n4.\tb\n☑\tc"],
    ["|a|b|\n|-|-|\n|1|2|", "a\tb\n1\t2"],
    ["&copy; \\* `&lt;` <b> & ![alt](x.png)", "© * &lt; <b> & alt"],
  ])("%j keeps its text", async (source, text) => {
    expect(await written("text", source, {}, markdown)).toBe(text);
  });

  test("only web, mail and phone addresses become links", async () => {
    const links = await runsWith("link", '[a](https://x.test/"b)[c](javascript:go)', {}, markdown);
    expect(links.join(";")).toBe("a,https://x.test/%22b;c,");
  });
});
