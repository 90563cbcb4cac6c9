import type { Capitalization } from "./style";

interface Mode {
  /** A stretch of the text, as it is shown. The rest of the text tells where words start. */
  convert(text: string, start: number, end: number): string;
  /** The characters that are drawn smaller. */
  small?: RegExp;
}

export const SMALL_CAPS_SCALE = 0.8;

// A letter after an apostrophe, as in "don't", does not start a word.
const INSIDE_WORD = String.raw`[\p{L}\p{M}\p{N}_]|\p{L}['’]`;
const WORD_START = new RegExp(`(?<!${INSIDE_WORD})`, "uy");

const allCaps: Mode["convert"] = (text, start, end) => upperCase(text.slice(start, end));

export const CAPITALIZATION_MODES: Record<Capitalization, Mode> = {
  none: { convert: (text, start, end) => text.slice(start, end) },
  "all caps": { convert: allCaps },
  "all lower": { convert: (text, start, end) => text.slice(start, end).toLowerCase() },
  title: { convert: titleCase },
  "small caps": { convert: allCaps, small: /\p{Ll}\p{M}*| /gu },
  "small caps title": { convert: allCaps, small: new RegExp(String.raw`(?<=${INSIDE_WORD})\p{Ll}\p{M}*| `, "gu") },
};

function upperCase(text: string): string {
  return text.replace(/[^ß]+/g, (stretch) => stretch.toUpperCase());
}

function titleCase(text: string, start: number, end: number): string {
  return text.slice(start, end).replace(/(?<!\p{L})\p{Ll}/gu, (letter, offset: number) => {
    WORD_START.lastIndex = start + offset;
    return WORD_START.test(text) ? upperCase(letter) : letter;
  });
}
