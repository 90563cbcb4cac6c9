import { type Item, isScalar, scalarText } from "./item";
import { writeJsonLiteral } from "./json-literal";

interface TextOrder {
  isNatural: boolean;
  ignoreCase?: boolean;
}

/** For each cell, a string that `<` puts in the right order. */
export function textKeys(column: readonly (Item | undefined)[], { isNatural, ignoreCase }: TextOrder): string[] {
  return column.map((cell) => {
    const text = ignoreCase ? foldCase(itemText(cell)) : itemText(cell);
    return codePointKey(isNatural ? naturalKey(text) : text);
  });
}

/** What an item is compared as. */
export function itemText(item: Item | undefined = ""): string {
  return typeof item === "string" ? item : isScalar(item) ? scalarText(item) : writeJsonLiteral(item);
}

/** Going by way of capitals makes ß equal to SS, and both Greek sigmas alike. */
export function foldCase(text: string): string {
  return /[^ -~]/.test(text) ? text.toUpperCase().toLowerCase().normalize("NFC") : text.toLowerCase();
}

/** A key that orders runs of digits by value: each run is led by its length, and still sorts where digits do. */
function naturalKey(text: string): string {
  const parts = text.split(/(\d+)/);
  for (let index = 1; index < parts.length; index += 2) {
    const digits = parts[index][0] === "0" ? parts[index].replace(/^0+/, "") : parts[index];
    parts[index] = `0${String.fromCharCode(Math.min(digits.length + 1, 0xffff))}${digits}`;
  }
  // Joining gives one flat string, where `replace` would leave a tree of pieces in the heap.
  return parts.join("");
}

/** A key whose code units are in the order of the text's code points, which is also that of its UTF-8 bytes. */
function codePointKey(text: string): string {
  if (!/[\ud800-\uffff]/.test(text)) return text;
  return text.replace(/[\ud800-\uffff]/g, (unit) => {
    const code = unit.charCodeAt(0);
    return String.fromCharCode(code < 0xe000 ? code + 0x2000 : code - 0x800);
  });
}
