export const ALIGNMENTS = ["natural", "left", "center", "right", "justify"] as const;
export const TAB_ALIGNMENTS = ["natural", "left", "center", "right", "decimal"] as const;
export const CAPITALIZATIONS = ["none", "all caps", "small caps", "title", "small caps title", "all lower"] as const;
export const LINE_SPACING_TYPES = ["relative", "at least", "at most", "exactly", "between"] as const;
export const INDENT_UNITS = ["inches", "centimeters", "points"] as const;

export type Alignment = (typeof ALIGNMENTS)[number];
export type TabAlignment = (typeof TAB_ALIGNMENTS)[number];
export type Capitalization = (typeof CAPITALIZATIONS)[number];
export type LineSpacingType = (typeof LINE_SPACING_TYPES)[number];
export type IndentUnits = (typeof INDENT_UNITS)[number];

/** `#rrggbb`, or null for the receiving app's own. */
export type Color = string | null;

/** What a style and a spot effect can both set. */
export interface CharacterProperties {
  fontName: string;
  fontSize: number;
  bold: boolean;
  italic: boolean;
  color: Color;
  backgroundColor: Color;
  /** The stroke width, in percent of the font size. A negative one also fills the letters. */
  outline: number;
  /** Words such as "double dash by word", or "none". */
  underline: string;
  underlineColor: Color;
  strikethrough: string;
  strikethroughColor: Color;
}

export interface Attributes extends CharacterProperties {
  superscript: boolean;
  subscript: boolean;
  baselineShift: number;
}

/** Everything about how a run of text is drawn. */
export interface Look extends Attributes {
  link?: string;
}

/** A stop, or how many times the stop before is repeated. */
export type TabStop = { indent?: number; alignment?: TabAlignment } | number;

export interface SpotEffect {
  regex: string;
  attributes: Partial<Attributes>;
}

export interface ParagraphProperties {
  alignment: Alignment;
  capitalization: Capitalization;
  rightToLeft: boolean;
  indentUnits: IndentUnits;
  firstLineIndent: number;
  leftIndent: number;
  rightIndent: number;
  defaultTabInterval: number;
  tabStops: TabStop[];
  lineSpacingType: LineSpacingType;
  lineSpacing: number;
  spaceBefore: number;
  spaceAfter: number;
  spotEffects: SpotEffect[];
}

/** Holds only what differs from the defaults, so that one style can be laid over another. */
export type Style = Partial<CharacterProperties & ParagraphProperties>;

export interface NamedStyle {
  name: string;
  style: Style;
}

export const PLAIN_LOOK: Look = {
  fontName: "Helvetica Neue",
  fontSize: 12,
  bold: false,
  italic: false,
  color: null,
  backgroundColor: null,
  outline: 0,
  underline: "none",
  underlineColor: null,
  strikethrough: "none",
  strikethroughColor: null,
  superscript: false,
  subscript: false,
  baselineShift: 0,
};

/** The part of a style that applies to characters. */
export function attributesOf(style: Style): Partial<Attributes> {
  return Object.fromEntries(Object.entries(style).filter(([key]) => key in PLAIN_LOOK));
}
