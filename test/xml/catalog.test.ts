import { givenFile } from "../support/sandbox";
import { runXml, xml } from "./run";

// Nothing is fetched, and nothing listens at this address.
const SITE = "http://127.0.0.1:1/dtd";
const DOCUMENT = `<!DOCTYPE a PUBLIC "-//Test//DTD  A//EN" "${SITE}/a.dtd"><a>&word;</a>`;

const catalogOf = (entries) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;
const givenCatalog = (entries) => givenFile("catalog.xml", catalogOf(entries));

beforeEach(() => {
  givenFile("copies/a.dtd", '<!ELEMENT a (#PCDATA)><!ENTITY % words SYSTEM "words.ent">%words;');
  givenFile("copies/words.ent", '<!ENTITY word "found">');
  givenFile("copies/next.xml", catalogOf(`<system systemId="${SITE}/a.dtd" uri="a.dtd"/>`));
});

test.each([
  `<system systemId="${SITE}/a.dtd" uri="copies/a.dtd"/>`,
  `<group xml:base="copies/"><public publicId="-//Test//DTD A//EN" uri="a.dtd"/></group>`,
  `<rewriteSystem systemIdStartString="${SITE}/" rewritePrefix="copies/"/>`,
  `<systemSuffix systemIdSuffix="/a.dtd" uri="copies/a.dtd"/>`,
  `<nextCatalog catalog="catalog.xml"/><nextCatalog catalog="gone.xml"/><nextCatalog catalog="copies/next.xml"/>`,
])("%s finds a DTD and its parts", async (entries) => {
  const catalog = givenCatalog(entries);
  expect(await xml("validate", DOCUMENT, { catalog })).toBe("valid");
  expect(await xml("query", DOCUMENT, { catalog, loadDtd: true, xpath: "string(/a)" })).toBe("found");
});

test("the schema that a document names is found", async () => {
  givenFile("copies/a.xsd", '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a" type="int"/></schema>');
  const catalog = givenCatalog(`<uri name="${SITE}/a.xsd" uri="copies/a.xsd"/>`);
  const input = `<a xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:noNamespaceSchemaLocation="${SITE}/a.xsd">x</a>`;
  expect((await runXml("validate", input, { catalog })).json()).toMatchObject({ valid: false, kind: "XSD" });
});

test("what the catalog does not list is still not fetched", async () => {
  await expect(xml("validate", DOCUMENT, { catalog: givenCatalog("") })).rejects.toThrow(/was not fetched/);
});

test("another kind of file is refused", async () => {
  const catalog = givenFile("a.xml", "<a/>");
  await expect(xml("validate", DOCUMENT, { catalog })).rejects.toThrow(/not an OASIS XML catalog/);
});
