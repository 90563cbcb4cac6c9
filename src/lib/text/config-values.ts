import { usageError } from "../errors";
import { forEachLine } from "./lines";

export interface ConfigValue {
  key: string;
  /** Null when no line has the key. */
  value: string | null;
}

/**
 * The values of `key=value` lines, in the order of `keys` and without the spaces around them. The first line with a
 * key counts, and `onConflict` hears once of a later one that gives it another value.
 */
export function configValues(
  text: string,
  keys: string[],
  delimiter: string,
  onConflict: (key: string, lineNumber: number) => void,
): ConfigValue[] {
  if (delimiter === "") throw usageError("The delimiter is empty. Give what stands between a key and its value.");

  const values = new Map<string, string | null>(keys.map((key) => [comparable(key), null]));
  const conflicts = new Set<string>();

  forEachLine(text, (indented, _, lineNumber) => {
    const line = indented.trimStart();
    const position = line.indexOf(delimiter);
    const key = position < 0 ? undefined : comparable(line.slice(0, position));
    if (key === undefined || !values.has(key) || conflicts.has(key)) return;

    const value = line.slice(position + delimiter.length).trim();
    if (values.get(key) === null) values.set(key, value);
    if (values.get(key) === value) return;

    conflicts.add(key);
    onConflict(key, lineNumber);
  });
  return keys.map((key) => ({ key, value: values.get(comparable(key)) ?? null }));
}

function comparable(key: string): string {
  return key.trim().normalize();
}
