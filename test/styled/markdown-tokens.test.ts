import fc from "fast-check";
import { Lexer } from "marked";
import { BUILT_IN_STYLES } from "../../src/lib/styled/built-in-styles";
import { readMarkdown } from "../../src/lib/styled/markdown";
import { tokenBatches } from "../../src/lib/styled/markdown-tokens";

const LINES = [
  ...["", "", "", "", "words *here*", "# Title", "===", "---", "> quote", "- item", "1. item", "  more", "    code"],
  ...["```", "<!--", "-->", "<pre>", "</pre>", "a|b", "-|-", "[use][ref]", "[ref]: http://a", "[ref]: http://b"],
];

/** What is rendered: no blank space, no definitions and no source text. */
const rendered = (tokens) =>
  JSON.stringify(tokens, (key, value) => {
    if (key === "raw") return undefined;
    return Array.isArray(value) ? value.filter((token) => !["space", "def"].includes(token?.type)) : value;
  });

test("reading in pieces gives what reading whole does", () => {
  const documents = fc.array(fc.constantFrom(...LINES), { maxLength: 40, size: "max" });
  fc.assert(
    fc.property(documents, fc.constantFrom("\n", "\r\n", "\r"), (lines, lineEnd) => {
      const text = lines.join(lineEnd);
      expect(rendered([...tokenBatches(text, 1)].flat())).toBe(rendered(Lexer.lex(text)));
    }),
    { numRuns: 200 },
  );
});

test("a link finds its definition more than a megabyte later", () => {
  const text = `[here][ref]\n\n${`${"word ".repeat(200)}\n\n`.repeat(1100)}[ref]: https://example.com\n`;
  const passages = readMarkdown(text, {}, BUILT_IN_STYLES);
  expect(passages).toHaveLength(1101);
  expect(passages[0].spans![0].attributes.link).toBe("https://example.com");
});

test("one huge block is refused by name", () => {
  expect(() => readMarkdown("- item\n".repeat(200_000), {}, BUILT_IN_STYLES)).toThrow(
    "block in the Markdown is larger",
  );
});
