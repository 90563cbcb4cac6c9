// The engine has no EXSLT functions, so an expression that calls one is evaluated in a stylesheet. That reports each
// node by a path of positions, with which it is found again in the engine's tree.
import { bytesSource } from "../files/source";
import { openXml, type XmlDocument } from "./document";
import { type Expression, FUNCTION_PREFIXES } from "./expression";
import { escapeAttribute } from "./markup";
import type { QueryValue } from "./query";
import { attributeValues, childrenOf, rootOf, textOf } from "./tree";
import { select } from "./xpath";
import { runStylesheetText, XSLT } from "./xsltproc";

// Latin, Greek and Cyrillic letters whose other case is one letter.
const LOWER = Array.from({ length: 0x500 }, (_, code) => String.fromCharCode(code))
  .filter((letter) => letter.toUpperCase() !== letter && letter.toUpperCase().toLowerCase() === letter)
  .join("");
const UPPER = LOWER.toUpperCase();

/** The XPath 2.0 functions that are offered, in terms of the parameters $a and $b. */
const FUNCTIONS = {
  "upper-case": `translate($a, '${LOWER}ς', '${UPPER}Σ')`,
  "lower-case": `translate($a, '${UPPER}', '${LOWER}')`,
  "ends-with": "substring($a, string-length($a) - string-length($b) + 1) = string($b)",
};

// To XSLT, neighbouring text and CDATA are one node, so a text step counts the first of each run.
const STEP = `<_xsl:choose>
  <_xsl:when test="self::*">/*[<_xsl:number count="*"/>]</_xsl:when>
  <_xsl:when test="self::text()">/text()[not(preceding-sibling::node()[1][self::text()])][<_xsl:number count="text()"/>]</_xsl:when>
  <_xsl:when test="self::comment()">/comment()[<_xsl:number count="comment()"/>]</_xsl:when>
  <_xsl:when test="self::processing-instruction()">/processing-instruction()[<_xsl:number count="processing-instruction()"/>]</_xsl:when>
  <_xsl:when test="..">/@*[name()='<_xsl:value-of select="name()"/>']</_xsl:when>
  <_xsl:otherwise>/.</_xsl:otherwise>
</_xsl:choose>`;

export async function evaluateWithXslt(document: XmlDocument, expression: Expression): Promise<QueryValue> {
  const report = await openXml(bytesSource(await runStylesheetText(document, stylesheetFor(expression))));
  const result = rootOf(report.tree);
  const type = attributeValues(result).get("type");
  if (type === "number") return Number(textOf(result));
  if (type === "boolean") return textOf(result) === "true";
  if (type !== "node-set") return textOf(result);

  const items = childrenOf(result).map((item) => ({ path: attributeValues(item).get("path"), text: textOf(item) }));
  if (items.some(({ path }) => path === undefined)) return items.map(({ text }) => text);
  return items.flatMap(({ path }) => select(document, path as string));
}

function stylesheetFor({ xpath, namespaces }: Expression): string {
  const prefixes = new Map([
    ...namespaces,
    ["_xsl", XSLT],
    ["_func", "http://exslt.org/functions"],
    ["_exsl", FUNCTION_PREFIXES.get("exsl") as string],
    ["_fn", FUNCTION_PREFIXES.get("fn") as string],
  ]);
  const declarations = Array.from(prefixes, ([prefix, uri]) => `xmlns:${prefix}="${escapeAttribute(uri)}"`);
  const functions = Object.entries(FUNCTIONS).map(
    ([name, body]) =>
      `<_func:function name="_fn:${name}"><_xsl:param name="a"/><_xsl:param name="b"/><_func:result select="${body}"/></_func:function>`,
  );

  return `<_xsl:stylesheet version="1.0" extension-element-prefixes="_func" ${declarations.join(" ")}>
    ${functions.join("")}
    <_xsl:template match="/">
      <_xsl:variable name="value" select="${escapeAttribute(xpath)}"/>
      <_xsl:variable name="home" select="generate-id(/)"/>
      <result type="{_exsl:object-type($value)}"><_xsl:choose>
        <_xsl:when test="_exsl:object-type($value) = 'node-set'"><_xsl:for-each select="$value"><item>
          <_xsl:if test="generate-id(/) = $home"><_xsl:attribute name="path">
            <_xsl:for-each select="ancestor-or-self::node()">${STEP}</_xsl:for-each>
          </_xsl:attribute></_xsl:if>
          <_xsl:value-of select="."/>
        </item></_xsl:for-each></_xsl:when>
        <_xsl:otherwise><_xsl:value-of select="$value"/></_xsl:otherwise>
      </_xsl:choose></result>
    </_xsl:template>
  </_xsl:stylesheet>`;
}
