import type { XmlLayout } from "./read-xml";
import { isDictionary, type PlistDictionary, type PlistValue } from "./value";
import { xmlFragment, xmlKey } from "./write-xml";

/**
 * Changes a document's value from `before` to `after`. What surrounds the root keeps its text. So do the comments of
 * a root dictionary and each entry whose value is the very same object, unless the keys were reordered.
 */
export function spliceXml(text: string, layout: XmlLayout, before: PlistValue, after: PlistValue): string {
  if (isDictionary(before) && isDictionary(after) && keepsOrder(before, after)) {
    return spliceEntries(text, layout, before, after);
  }
  return text.slice(0, layout.start) + xmlFragment(after, { lineEnd: layout.lineEnd }) + text.slice(layout.end);
}

function keepsOrder(before: PlistDictionary, after: PlistDictionary): boolean {
  const kept = [...before.keys()].filter((key) => after.has(key));
  return [...after.keys()].filter((key) => before.has(key)).every((key, index) => key === kept[index]);
}

function spliceEntries(text: string, layout: XmlLayout, before: PlistDictionary, after: PlistDictionary): string {
  const { entries, lineEnd } = layout;
  const bodyStart = text.indexOf(">", layout.start) + 1;
  const indent = /[\r\n]([ \t]*)$/.exec(text.slice(bodyStart, entries[0]?.start ?? bodyStart))?.[1] ?? "\t";
  const newLine = lineEnd + indent;
  const element = (key: string): string => xmlFragment(after.get(key) ?? "", { path: [key], indent, lineEnd });

  const keys = [...after.keys()];
  let nextKey = 0;
  function addedEntries(): string {
    let added = "";
    for (; nextKey < keys.length && !before.has(keys[nextKey]); nextKey++) {
      added += newLine + xmlKey(keys[nextKey]) + newLine + element(keys[nextKey]);
    }
    return added;
  }

  const head = text.slice(0, bodyStart);
  if (head.endsWith("/>")) return `${head.slice(0, -2)}>${addedEntries()}${lineEnd}</dict>${text.slice(layout.end)}`;

  const parts = [head];
  let copiedTo = bodyStart;
  let position = bodyStart;
  function replace(start: number, end: number, replacement: string): void {
    parts.push(text.slice(copiedTo, start), replacement);
    copiedTo = end;
  }
  const endOfComments = (limit: number): number => position + text.slice(position, limit).trimEnd().length;

  for (const { key, start, valueStart, end } of entries) {
    if (after.has(key)) {
      const added = addedEntries();
      if (added) replace(position, position, added);
      if (!Object.is(before.get(key), after.get(key))) replace(valueStart, end, element(key));
      nextKey++;
    } else {
      replace(endOfComments(start), end, "");
    }
    position = end;
  }

  const bodyEnd = endOfComments(text.lastIndexOf("</", layout.end - 1));
  replace(bodyEnd, bodyEnd, addedEntries());
  return parts.join("") + text.slice(copiedTo);
}
