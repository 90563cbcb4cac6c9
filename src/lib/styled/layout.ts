import type { Alignment, IndentUnits, LineSpacingType, Style, TabAlignment, TabStop } from "./style";

export interface Tab {
  position: number;
  alignment: TabAlignment;
}

/** A paragraph's geometry, in points. Indents and tabs are measured from the margin where lines start. */
export interface Layout {
  alignment: Alignment;
  isRightToLeft: boolean;
  firstLine: number;
  /** The indent of the other lines. */
  head: number;
  /** The indent from the margin where lines end. */
  tail: number;
  tabs: Tab[];
  tabInterval: number;
  spacingType: LineSpacingType;
  spacing: number;
  spaceBefore: number;
  spaceAfter: number;
}

export const POINTS_PER_UNIT: Record<IndentUnits, number> = { inches: 72, centimeters: 72 / 2.54, points: 1 };

export function layoutOf(style: Style): Layout {
  const { rightToLeft = false, lineSpacingType = "relative", leftIndent = 0, rightIndent = 0 } = style;
  const unit = POINTS_PER_UNIT[style.indentUnits ?? "inches"];
  const tabInterval = style.defaultTabInterval === undefined ? 72 : style.defaultTabInterval * unit;
  // A line height of zero points means no limit, which is single spacing.
  const isSingle = lineSpacingType !== "relative" && !style.lineSpacing;

  return {
    alignment: style.alignment ?? "natural",
    isRightToLeft: rightToLeft,
    firstLine: (style.firstLineIndent ?? 0) * unit,
    head: (rightToLeft ? rightIndent : leftIndent) * unit,
    tail: (rightToLeft ? leftIndent : rightIndent) * unit,
    tabs: tabsOf(style.tabStops ?? [], unit, tabInterval),
    tabInterval,
    spacingType: isSingle ? "relative" : lineSpacingType,
    spacing: isSingle ? 1 : (style.lineSpacing ?? 1),
    spaceBefore: style.spaceBefore ?? 0,
    spaceAfter: style.spaceAfter ?? 0,
  };
}

/** A stop takes what it leaves out from the one before: its alignment, and a place one interval further on. */
function tabsOf(stops: TabStop[], unit: number, interval: number): Tab[] {
  const spelledOut = stops.flatMap((stop) => (typeof stop === "number" ? Array(stop).fill({}) : [stop]));
  let previous: Tab = { position: 0, alignment: "natural" };

  const tabs = spelledOut.map(({ indent, alignment = previous.alignment }: Exclude<TabStop, number>) => {
    previous = { position: indent === undefined ? previous.position + interval : indent * unit, alignment };
    return previous;
  });
  return tabs.sort((first, second) => first.position - second.position);
}
