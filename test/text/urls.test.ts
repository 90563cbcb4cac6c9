import fc from "fast-check";
import { givenFolder } from "../support/sandbox";
import { runText, textOf } from "./run-text";

test("a URL comes apart", async () => {
  const url = "ftp://me:p%40ss@files.example:2121/pub/Read%20Me.TXT;type=a?x=1%202#end\n";
  expect((await runText("url-parts", { url })).json).toEqual({
    scheme: "ftp",
    user: "me",
    password: "p@ss",
    host: "files.example",
    port: "2121",
    path: "/pub/Read%20Me.TXT",
    unixPath: "/pub/Read Me.TXT",
    name: "Read Me.TXT",
    extension: "TXT",
    parameters: "type=a",
    query: "x=1%202",
    fragment: "end",
    typeIdentifier: "public.plain-text",
  });
});

test("a path is a file URL, in which no character of a name is special", async () => {
  expect((await runText("url-parts", { url: "/a/b;c #1?.png" })).json).toMatchObject({
    scheme: "file",
    name: "b;c #1?.png",
  });
});

test.each([
  ["/Old/Support Files", { as: "localhost-url" }, "file://localhost/Old/Support%20Files"],
  ["Support%20Files", { base: "file://localhost/Old/" }, "file:///Old/Support%20Files"],
  ["Support%20Files", { base: "/Old/", as: "path" }, "/Old/Support Files"],
  ["fr/guide/index.html#top", { base: "http://www.example.com" }, "http://www.example.com/fr/guide/index.html#top"],
  ["/x\r\n\r\n../y\r\n", { base: "http://a.example/b/c/d" }, "http://a.example/x\r\n\r\nhttp://a.example/b/y\r\n"],
])("%j with %j is %j", async (url, options, expected) => {
  expect(await textOf("absolute-url", { url, ...options })).toBe(expected);
});

test("an existing folder gains a slash, and serves as a base", async () => {
  const base = givenFolder("Library");
  expect(await textOf("absolute-url", { url: base })).toBe(`file://${base}/`);
  expect(await textOf("absolute-url", { url: "a%20b", base, as: "path" })).toBe(`${base}/a b`);
});

test.each([
  ["absolute-url", { url: "page.html" }, "not an absolute URL"],
  ["absolute-url", { url: "http://a.example/", as: "path" }, "has no path"],
  ["absolute-url", { url: "x", base: "mailto:me@a.example" }, "cannot be resolved"],
  ["url-parts", { url: "localhost:8080/page" }, "not an absolute URL"],
  ["url-parts", { url: "http://a.example/\nhttp://b.example/" }, "several lines"],
])("%s refuses %j", async (name, args, message) => {
  await expect(textOf(name, args)).rejects.toThrow(message);
});

test.each([
  ["http://a.example/b/c/e", "e"],
  ["http://a.example/b/c/", "./"],
  ["http://a.example/b/c", "../c"],
  ["http://a.example/b/c/d#top", "#top"],
  ["http://a.example/b/c/x:y", "./x:y"],
  ["https://a.example/b/c/e", "https://a.example/b/c/e"],
])("%s is reached as %s", async (url, expected) => {
  expect(await textOf("relative-url", { url, base: "http://a.example/b/c/d" })).toBe(expected);
});

test("a relative URL on one host is relative, and leads back", () => {
  const urls = fc
    .tuple(fc.array(fc.constantFrom("a", "b", "", "c:d", "e%20f")), fc.constantFrom("", "?", "?q", "#f", "?q#f"))
    .map(([names, ending]) => `http://a.example/${names.join("/")}${ending}`);

  return fc.assert(
    fc.asyncProperty(urls, urls, async (url, base) => {
      const relative = await textOf("relative-url", { url, base });
      expect(relative).not.toMatch(/^http:/);
      expect(await textOf("absolute-url", { url: relative, base })).toBe(url);
    }),
  );
});

test.each([
  ["file:///Library/Application%20Support/", "Macintosh HD:Library:Application Support:"],
  ["file:///Volumes/Backup/a%3Ab.txt", "Backup:a/b.txt"],
])("%s as an HFS path", async (url, hfs) => {
  expect(await textOf("absolute-url", { url, as: "hfs" })).toBe(hfs);
});

test("in JSON, one URL is a text and several are a list", async () => {
  const base = "https://example.com/";
  expect((await runText("absolute-url", { url: "a\n", base })).json).toBe(`${base}a`);
  expect((await runText("relative-url", { url: `${base}a\n${base}b\n`, base })).json).toEqual(["a", "b"]);
});
