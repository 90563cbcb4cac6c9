import fc from "fast-check";
import { drawPage } from "../../src/lib/styled/preview/draw-page";
import { testWith, toolOutput } from "../support/tools";
import { compose, effect, written } from "./documents";

const AWKWARD = '{a} \\par <b> &amp; " ü ß ♠ שלום ｱ';
const pandoc = (from, to, input) =>
  toolOutput("pandoc", ["-f", from, "-t", to, "--wrap=none"], input).toString().trim();

testWith("pandoc")("pandoc reads back awkward text and its formatting", async () => {
  for (const format of ["rtf", "html"]) {
    expect(pandoc(format, "plain", await written(format, `${AWKWARD}\nnext`))).toBe(`${AWKWARD}\n\nnext`);

    const source = await written(
      format,
      "*a* **b** ~~c~~ x2 [d](https://x.test/)",
      effect("2", { superscript: true }),
      { markdown: true },
    );
    expect(pandoc(format, "html", source)).toMatch(
      /<em>a<\/em> <strong>b<\/strong> <del>c<\/del> x<sup>2<\/sup> (<u>)?<a href="https:\/\/x.test\/">/,
    );
  }
});

// Older versions of pandoc do not join the two halves of an emoji in RTF.
testWith("pandoc")("emoji survive in HTML, and are surrogate pairs in RTF", async () => {
  expect(pandoc("html", "plain", await written("html", "😀 👩‍💻"))).toBe("😀 👩‍💻");
  expect(await written("rtf", "😀")).toContain(String.raw`\u-10179\'3f\u-8704\'3f`);
});

test.each([
  [{ fontName: "Menlo", fontSize: 10.3 }, String.raw`\f0\fs21\fsmilli10300`, "font-size:10.3pt"],
  [{ color: "#102030" }, String.raw`\red16\green32\blue48;`, "color:#102030"],
  [{ backgroundColor: "red" }, String.raw`\chcbpat2\cb2`, "background-color:#ff0000"],
  [{ alignment: "justify" }, String.raw`\qj`, "text-align:justify"],
  [{ indentUnits: "cm", leftIndent: 2.54, firstLineIndent: 1.27 }, String.raw`\li1440\fi-720`, "text-indent:-36pt"],
  [
    { indentUnits: "pt", rightIndent: 9, spaceBefore: 1, spaceAfter: 2 },
    String.raw`\ri180\sb20\sa40`,
    "1pt 9pt 2pt 0pt",
  ],
  [{ rightToLeft: true, rightIndent: 1 }, String.raw`\rtlpar\qr\li1440\fi-1440\ri0\lin1440`, 'dir="rtl"'],
  [
    { defaultTabInterval: 0.5, tabStops: [{}, { indent: 2, alignment: "decimal" }, 2] },
    String.raw`\tx720\tqdec\tx2880\tqdec\tx3600\tqdec\tx4320\pardeftab720`,
    "tab-stops:left 36pt decimal 144pt decimal 180pt decimal 216pt",
  ],
  [{ lineSpacing: 1.5 }, String.raw`\sl360\slmult1`, "line-height:1.8"],
  [{ lineSpacing: 20, lineSpacingType: "min" }, String.raw`\sl400\slmult0\slminimum400`, "line-height:20pt"],
  [{ lineSpacing: 10, lineSpacingType: "max" }, String.raw`\sl-200\slmult0\slmaximum200`, "line-height:10pt"],
  [{ lineSpacing: 20, lineSpacingType: "exact" }, String.raw`\slminimum400\slmaximum400`, "line-height:20pt"],
  [{ lineSpacing: 4, lineSpacingType: "in between" }, String.raw`\slleading80`, "line-height:18.4pt"],
  [{ outline: 3 }, String.raw`\outl\strokewidth60`, "text-fill-color:transparent"],
  [{ outline: -2 }, String.raw`\outl0\strokewidth-40`, "stroke-width:0.24pt"],
  [{ underline: "thick dash dot", underlineColor: "red" }, String.raw`\ulthdashd\ulstyle770\ulc2`, "dashed"],
  [{ underline: "by word" }, String.raw`\ulw\ulstyle32769`, "<u>a</u> <u>b</u>"],
  [{ strikethrough: "double", strikethroughColor: "red" }, String.raw`\striked1\strikestyle9\strikec2`, "double"],
  [effect("b", { subscript: true }), String.raw`\sub b`, "<sub>b</sub>"],
  [effect("b", { baselineShift: -3 }), String.raw`\dn6 b`, "vertical-align:-3pt"],
])("%j is written", async (style, rtf, html) => {
  expect(await written("rtf", "a b", style)).toContain(rtf);
  expect(await written("html", "a b", style)).toContain(html);
});

test("Hebrew gets the font in the properties that word processors use for it", async () => {
  expect(await written("rtf", "ש", { bold: true, fontSize: 20 })).toContain(String.raw`\rtlch\af0\afs40\ab\ltrch`);
});

test("any text and font name give ASCII RTF with balanced braces", async () => {
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: fc.constantFrom(..."{}\\\n\tü😀a\0") }), async (text) => {
      const rtf = await written("rtf", text, { fontName: "ü}\\" });
      const braces = rtf.replace(/\\[^]|[^{}]/g, "");
      expect(rtf).toMatch(/^[ -~\n]+$/);
      expect(braces.slice(1, -1).replaceAll("{}", "").replaceAll("{}", "")).toBe("");
    }),
  );
});

describe("the preview", () => {
  const svgOf = async (text, style = {}) => drawPage(await compose([{ text, style }])).svg;
  const places = (svg) => [...svg.matchAll(/<text x="([\d.]+)" y="([\d.]+)"/g)].map(([, x, y]) => ({ x: +x, y: +y }));

  testWith("xmllint")("is well-formed whatever the text and font", async () => {
    const svg = await svgOf("<&>\u0001", { fontName: "'\"><x" });
    expect(toolOutput("xmllint", ["--xpath", "string(/)", "-"], svg).toString().trim()).toBe("<&>\ufffd");
  });

  test("lines up decimal points", async () => {
    const [short, long] = places(
      await svgOf("\t1.5\n\t100.25", { fontName: "Menlo", fontSize: 10, tabStops: [{ alignment: "decimal" }] }),
    );
    expect([short.x, long.x]).toEqual([66, 54]);
  });

  test("wraps to the indent, and runs right to left", async () => {
    const words = places(await svgOf("word ".repeat(30), { leftIndent: 1 }));
    expect(words.find(({ y }) => y > words[0].y).x).toBe(72);

    const [first, second, one, two] = places(await svgOf("אב גד one two", { rightToLeft: true })).map(({ x }) => x);
    expect([first, second, one, two].sort((a, b) => a - b)).toEqual([one, two, second, first]);
  });
});
