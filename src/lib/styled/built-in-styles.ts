import type { NamedStyle, Style } from "./style";

export const DEFAULT_STYLE = "Body";

const STYLES = {
  Body: { spaceAfter: 6 },
  Title: { fontSize: 26, capitalization: "small caps title", alignment: "center", spaceAfter: 12 },
  "Heading 1": { fontSize: 22, bold: true, spaceBefore: 14, spaceAfter: 6 },
  "Heading 2": { fontSize: 17, bold: true, spaceBefore: 12, spaceAfter: 4 },
  "Heading 3": { fontSize: 14, bold: true, spaceBefore: 10, spaceAfter: 3 },
  Quote: { italic: true, color: "#555555", firstLineIndent: 0.4, leftIndent: 0.4, rightIndent: 0.4, spaceAfter: 6 },
  "List Item": { firstLineIndent: 0.1, leftIndent: 0.4, tabStops: [{ indent: 0.4 }], spaceAfter: 3 },
  Code: {
    fontName: "Menlo",
    fontSize: 11,
    firstLineIndent: 0.2,
    leftIndent: 0.2,
    defaultTabInterval: 0.37,
    spaceAfter: 6,
  },
  "Price List": {
    tabStops: [{ indent: 3.5, alignment: "decimal" }],
    spotEffects: [{ regex: "(?i)^total\\b.*", attributes: { bold: true } }],
  },
  Emphasis: { italic: true },
  Strong: { bold: true },
  "Inline Code": { fontName: "Menlo", backgroundColor: "#eeeeee" },
  Link: { color: "#0b57d0", underline: "single" },
} satisfies Record<string, Style>;

export type BuiltInName = keyof typeof STYLES;

export const BUILT_IN_STYLES: NamedStyle[] = Object.entries(STYLES).map(([name, style]) => ({ name, style }));
