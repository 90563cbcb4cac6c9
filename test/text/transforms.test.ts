import fc from "fast-check";
import { testWith, toolOutput } from "../support/tools";
import { runText, textOf } from "./run-text";

const anyText = fc.string({
  unit: fc.oneof(fc.constantFrom(..."'\"\\$`!&<>%+; \n\r\t*~="), fc.string({ unit: "grapheme", maxLength: 1 })),
});

test.each([
  ["upper", "straße", {}, "STRASSE"],
  ["upper", "izmir", { language: "tr" }, "İZMİR"],
  ["lower", "ΟΔΟΣ", {}, "οδος"],
  ["title", "ÉCOLE d’été, o'clock 2nd ﬁrst-class", {}, "École D’été, O'clock 2nd First-Class"],
  ["title", "e\u0301te\u0301", {}, "E\u0301te\u0301"],
  ["plain", "“just” words – été 👩‍💻", {}, "“just” words – été 👩‍💻"],
  ["plain", "\x1b[0;33mmy\u200bProject \x1b]0;title\x07\x1b[0m$", {}, "myProject $"],
  ["plain", "l’été\u00a0— й…", { straighten: true, stripAccents: true }, "l'ete - й..."],
  ["normalize", "e\u0301", {}, "\u00e9"],
  ["normalize", "\u00e9", { form: "NFD" }, "e\u0301"],
  ["xml-encode", "'one' > \"Two\" &amp;", {}, "&apos;one&apos; &gt; &quot;Two&quot; &amp;amp;"],
  ["xml-decode", "&apos;one&apos; &gt; &amp;lt; &#128512; &eacute; a & b", {}, "'one' > &lt; 😀 &eacute; a & b"],
  ["url-encode", "http://a.example/é b?q=1&r=[%]#top", {}, "http://a.example/%C3%A9%20b?q=1&r=%5B%25%5D#top"],
  ["url-encode", "http://[::1]/a b", {}, "http://[::1]/a%20b"],
  ["url-encode", "a/b c&(d)", { component: true }, "a%2Fb%20c%26%28d%29"],
  ["url-encode", "1+1=2;", { also: ";,/?:@&=+$" }, "1%2B1%3D2%3B"],
  ["url-encode", "Tune (Long Mix) [Extra]", { form: true }, "Tune+%28Long+Mix%29+%5BExtra%5D"],
  ["url-encode", "a b\nc\r\n", {}, "a%20b%0Ac\r\n"],
  ["url-encode", "a b\nc d\n", { eachLine: true }, "a%20b\nc%20d\n"],
  ["url-decode", "a+b%2B%F0%9F%98%80", {}, "a+b+😀"],
  ["url-decode", "a+b%2B", { form: true }, "a b+"],
  ["url-decode", "a%2fb%20%C3%A9", { keep: "/é" }, "a%2fb %C3%A9"],
  ["quote", 'say "hi"\\\n', { for: "applescript" }, String.raw`"say \"hi\"\\\n"`],
  ["quote", `it's "x"`, { for: "do-shell-script" }, String.raw`"'it'\\''s \"x\"'"`],
  ["quote", "a b\n\nc\n", { eachLine: true }, "'a b'\n''\nc\n"],
  ["to-number", "1.5", {}, "1.5"],
  ["to-number", "−7,5E+3", {}, "-7500"],
  ["line-ends", "a\r\nb\rc\n", {}, "a\nb\nc\n"],
  ["lines-with", "a=1\r\nb\r\nc=2\r\n", { part: "=" }, "a=1\r\nc=2\r\n"],
  ["delete-lines", "^a\\\n^a\\ \n^A\\\n^a\\\n", { line: "^a\\" }, "^a\\ \n^A\\\n"],
  ["delete-lines", "a\n\nb\n", { line: "" }, "a\nb\n"],
  ["delete-lines", "e\u0301\nb\n", { line: "\u00e9" }, "b\n"],
])("%s turns %j with %j into %j", async (name, text, options, expected) => {
  expect(await textOf(name, { text, ...options })).toBe(expected);
});

test.each([
  ["upper", "a", { language: "not a code" }, "not a language code"],
  ["xml-decode", "\n&#xD800;", {}, 'Line 2: "&#xD800;" names no character'],
  ["url-decode", "100% sure", {}, "plain percent sign as %25"],
  ["url-decode", "caf%E9", {}, '"%E9" is not UTF-8'],
  ["url-encode", "a", { form: true, component: true }, "Choose one"],
  ["quote", "a\0", {}, "NUL"],
  ["to-number", "12 apples", {}, "is not a number"],
  ["to-number", "1,234", {}, "ambiguous"],
  ["delete-lines", "a\nb", { line: "a\nb" }, "holds a line end"],
])("%s refuses %j with %j", async (name, text, options, message) => {
  await expect(textOf(name, { text, ...options })).rejects.toThrow(message);
});

test.each([
  ["xml", {}, {}],
  ["url", {}, {}],
  ["url", { component: true }, {}],
  ["url", { form: true }, { form: true }],
])("%s decoding undoes encoding with %j", (kind, encoding, decoding) =>
  fc.assert(
    fc.asyncProperty(anyText, async (text) => {
      const encoded = await textOf(`${kind}-encode`, { text, ...encoding });
      expect(await textOf(`${kind}-decode`, { text: encoded, ...decoding })).toBe(text);
    }),
  ),
);

for (const [shell, target] of Object.entries({ dash: "sh", bash: "sh", zsh: "sh", fish: "fish" })) {
  testWith(shell)(`${shell} reads quoted text back unchanged`, async () => {
    const texts = ["it's", ...fc.sample(anyText, 50)];
    const words = await Promise.all(texts.map((text) => textOf("quote", { text, for: target })));
    expect(toolOutput(shell, ["-c", `printf '%s\\0' ${words.join(" ")}`]).toString()).toBe(`${texts.join("\0")}\0`);
  });
}

test("numbers are numbers in JSON, and a blank line is null", async () => {
  expect((await runText("to-number", { text: "1,5\n" })).json).toBe(1.5);
  expect((await runText("to-number", { text: "1,5\n\n1.000" })).json).toEqual([1.5, null, 1000]);
});

test("the integer hash ignores how Unicode spells a text, and the checksum does not", async () => {
  const results = (name: string) => Promise.all(["ﬁé", "fie\u0301", "fie"].map((text) => textOf(name, { text })));
  const [composed, decomposed, other] = await results("hash");

  expect(composed).toBe(decomposed);
  expect(composed).not.toBe(other);
  expect(Number(composed)).toBeLessThan(2 ** 29);
  expect(new Set(await results("checksum")).size).toBe(3);
});

test("deleting a line that is not there says so", async () => {
  expect(await runText("delete-lines", { line: "a", text: "a \n" })).toMatchObject({
    text: "a \n",
    warnings: [expect.stringContaining('No line is exactly "a"')],
  });
});

test.each([
  ["a=1\rb\rc=2\r", ["a=1", "c=2"]],
  ["a=1\nb", ["a=1"]],
  ["b\n", []],
])("the lines of %j with = are a JSON list", async (text, lines) => {
  expect((await runText("lines-with", { text, part: "=" })).json).toEqual(lines);
});

test.each([
  ["applescript", '{"dum", "de" & return & "doo", 4}'],
  ["json", '["dum","de\\rdoo",4]'],
])("a list in %s is joined, and its items keep their line ends", async (from, text) => {
  expect(await textOf("join", { separator: "-", text, from })).toBe("dum-de\rdoo-4");
});
