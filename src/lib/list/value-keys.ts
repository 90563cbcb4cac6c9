import type { ParseOptions } from "../date/read-date";
import { OsaxError } from "../errors";
import { type Decimal, shiftDecimal } from "../format/decimal";
import { type DecimalMark, inferDecimalMark, readNumber } from "../format/read-number";
import type { Column } from "./columns";
import { isNumber } from "./item";
import { itemText } from "./text-keys";
import type { Compare } from "./text-order";

/** An order of rows. Blank ones have no value to be ordered by. */
export interface ValueOrder {
  compare: Compare;
  isBlank(position: number): boolean;
}

/** Names a row in a message: "Line 3". */
export type Place = (position: number) => string;

const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;
const SIGNS = /\p{Sc} ?|[ \u00a0\u202f]?[\p{Sc}%]$/gu;
const ONLY_NUMERALS = /^[^\p{L}\t]*$/u;
// A double tells apart all numbers of up to 15 digits.
const LONGEST_EXACT = 15;

export function numericOrder(column: Column, decimalMark: DecimalMark | undefined, place: Place): ValueOrder {
  const texts = amountsOf(column);
  const isPlain = decimalMark !== "comma" && texts.every((text) => text === "" || PLAIN_NUMBER.test(text));
  const likelyMark = isPlain ? "point" : inferDecimalMark(texts);
  const exact = (position: number): Decimal =>
    readNumber(texts[position], isNumber(column[position]) ? { decimalMark: "point" } : { decimalMark, likelyMark });

  const values = new Float64Array(texts.length).map((_, position) => {
    if (texts[position] === "") return NaN;
    if (isPlain) return Number(texts[position]);
    try {
      const { units, scale } = exact(position);
      return Number(`${units}e-${scale}`);
    } catch (error) {
      throw placed(error, place(position));
    }
  });

  const isRounded = (position: number): boolean => !isPlain || texts[position].length > LONGEST_EXACT;
  const compareExactly: Compare = (first, second) =>
    (isRounded(first) || isRounded(second)) && texts[first] !== texts[second]
      ? compareDecimals(exact(first), exact(second))
      : 0;

  return {
    compare: (first, second) => values[first] - values[second] || compareExactly(first, second),
    isBlank: (position) => Number.isNaN(values[position]),
  };
}

export async function dateOrder(column: Column, options: ParseOptions, place: Place): Promise<ValueOrder> {
  const { dateParser } = await import("../date/read-date");
  // Here --from names the list's format, and the date's pattern goes by another name.
  const renamed = (message: string): string => message.replaceAll("--from ", "--date-format ");
  const parse = dateParser({ ...options, warn: (note) => options.warn?.(renamed(note)) });

  const instants: (bigint | undefined)[] = [];
  for (const cell of column) {
    const text = itemText(cell).trim();
    try {
      instants.push(text === "" ? undefined : await parse(text));
    } catch (error) {
      throw placed(error instanceof OsaxError ? new OsaxError(renamed(error.message)) : error, place(instants.length));
    }
  }

  return {
    compare: (first, second) => compareValues(instants[first] ?? 0n, instants[second] ?? 0n),
    isBlank: (position) => instants[position] === undefined,
  };
}

export function compareValues<Value extends string | bigint>(first: Value, second: Value): number {
  return first === second ? 0 : first < second ? -1 : 1;
}

/** Each cell's number without its currency or percent sign. If text follows any of them, each is its first word. */
function amountsOf(column: Column): string[] {
  const cells = column.map((cell) => itemText(cell).trim());
  if (cells.every((cell) => PLAIN_NUMBER.test(cell))) return cells;

  const amounts = cells.map((cell) => cell.replace(SIGNS, "") || cell);
  const isGrouped = (amount: string): boolean => ONLY_NUMERALS.test(amount) && !/ (?!\d{3}(?!\d))/.test(amount);
  return amounts.every(isGrouped)
    ? amounts
    : amounts.map((amount) => amount.split(/[ \t]/, 1)[0].replace(SIGNS, "") || amount);
}

function compareDecimals(first: Decimal, second: Decimal): number {
  const scale = Math.max(first.scale, second.scale);
  return compareValues(shiftDecimal(first, scale).units, shiftDecimal(second, scale).units);
}

function placed(error: unknown, place: string): unknown {
  return error instanceof OsaxError ? new OsaxError(`${place}: ${error.message}`) : error;
}
