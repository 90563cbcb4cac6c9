import { parseSource } from "./parse-source";
import { readStyle } from "./read-style";
import { composeText, type Passage, plainPassage, type StyledText } from "./runs";
import { styleNamed } from "./saved-styles";
import type { NamedStyle, Style } from "./style";
import { DEFAULT_STYLE } from "./built-in-styles";
import { listOf, readBoolean, readText, recordOf, wrongValue } from "./values";

/** One piece of a composition, as scripts and the draft give it. */
export interface Block {
  text: string;
  /** A style or its name. For Markdown, it is the style of the paragraphs. */
  style?: string | Style;
  markdown?: boolean;
  /** It continues the last paragraph of the block before. */
  inline?: boolean;
}

const readFields = recordOf({
  text: readText,
  style: (value: unknown, label: string) => (typeof value === "string" ? value : readStyle(value, label)),
  markdown: readBoolean,
  inline: readBoolean,
});

export function parseBlocks(source: string): Block[] {
  return listOf(readBlock)(parseSource(source, "The list of blocks"), "blocks");
}

/** `fallback` is for the blocks that have no style. */
export async function composeBlocks(blocks: Block[], styles: NamedStyle[], fallback?: Style): Promise<StyledText> {
  const passages: Passage[][] = [];

  for (const { text, style = fallback ?? DEFAULT_STYLE, markdown, inline } of blocks) {
    const resolved = typeof style === "string" ? styleNamed(styles, style) : style;
    const own = markdown
      ? (await import("./markdown")).readMarkdown(text, resolved, styles)
      : [plainPassage(text, resolved)];
    if (own.length > 0) own[0].isInline = inline;
    passages.push(own);
  }
  return composeText(passages.flat());
}

function readBlock(value: unknown, label: string): Block {
  const { text, ...rest } = readFields(value, label);
  if (text === undefined) throw wrongValue(`${label}.text`, "text", text);
  return { text, ...rest };
}
