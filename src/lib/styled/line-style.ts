const STROKES = ["single", "double", "thick"] as const;
export const PATTERNS = ["solid", "dot", "dash", "dash dot", "dash dot dot"] as const;

/** How an underline or a strikethrough is drawn. */
export interface LineStyle {
  stroke: (typeof STROKES)[number];
  pattern: (typeof PATTERNS)[number];
  isByWord: boolean;
}

/** Every line style, by its one standard name, such as "double dash by word". */
export const LINE_STYLES: ReadonlyMap<string, LineStyle> = new Map(
  STROKES.flatMap((stroke) =>
    PATTERNS.flatMap((pattern) =>
      [false, true].map((isByWord): [string, LineStyle] => [
        nameOf(stroke, pattern, isByWord),
        { stroke, pattern, isByWord },
      ]),
    ),
  ),
);

/** The standard name for a stroke, a pattern and "by word", each optional and in any order. */
export function standardLineName(words: string): string | undefined {
  const stroke = STROKES.find((candidate) => words.includes(candidate));
  const pattern = words
    .replace(stroke ?? "", "")
    .replace("by word", "")
    .trim();

  const name = nameOf(stroke ?? "single", pattern || "solid", words.includes("by word"));
  return words !== "" && LINE_STYLES.has(name) ? name : undefined;
}

function nameOf(stroke: string, pattern: string, isByWord: boolean): string {
  return `${stroke}${pattern === "solid" ? "" : ` ${pattern}`}${isByWord ? " by word" : ""}`;
}
