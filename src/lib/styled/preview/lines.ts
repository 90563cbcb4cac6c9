// An SVG image has no wrapping, tabs or alignment, so each word is given its place here.
import type { Layout, Tab } from "../layout";
import type { Paragraph, Run } from "../runs";
import type { Look } from "../style";
import { textWidth } from "./text-width";

/** A word, a part of one, or a gap. */
export interface Box {
  text: string;
  look: Look;
  x: number;
  width: number;
}

export interface Line {
  paragraph: Paragraph;
  boxes: Box[];
  isFirst: boolean;
  isLast: boolean;
}

const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}]/u;
const PIECES = /[ \t\u2028]|[^ \t\u2028]{1,40}/gu;

export function isRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** The lines of a text on a page of that width, with `x` measured from its left margin. */
export function linesOf(runs: Iterable<Run>, pageWidth: number): Line[] {
  const paragraphs: [Paragraph, Box[]][] = [];
  for (const { opens, text, look } of runs) {
    if (opens) paragraphs.push([opens, []]);
    for (const [piece] of text.matchAll(PIECES)) {
      paragraphs.at(-1)?.[1].push({ text: piece, look, x: 0, width: piece === "\u2028" ? 0 : textWidth(piece, look) });
    }
  }

  return paragraphs.flatMap(([paragraph, boxes]) => {
    const { layout } = paragraph;
    const limit = pageWidth - layout.tail;

    return wrap(boxes, layout, limit).map((line, index, all) => {
      const isLast = index === all.length - 1;
      align(line, layout, limit, isLast);
      orderByDirection(line, layout.isRightToLeft, pageWidth);
      return { paragraph, boxes: line, isFirst: index === 0, isLast };
    });
  });
}

function wrap(boxes: Box[], layout: Layout, limit: number): Box[][] {
  const lines: Box[][] = [[]];
  let x = layout.firstLine;

  boxes.forEach((box, index) => {
    const previous = boxes[index - 1];
    const needed = previous && isGap(previous) ? widthUntil(boxes, index, isGap) : box.width;
    if (previous && (previous.text === "\u2028" || (!isGap(box) && x + needed > limit))) {
      if (previous.text === " ") lines.at(-1)?.pop();
      lines.push([]);
      x = layout.head;
    }

    if (box.text === "\t") box.width = tabWidth(boxes, index, x, layout);
    box.x = x;
    x += box.width;
    lines.at(-1)?.push(box);
  });
  return lines;
}

function tabWidth(boxes: Box[], index: number, x: number, { tabs, tabInterval }: Layout): number {
  const regular: Tab = { position: (Math.floor(x / tabInterval + 0.01) + 1) * tabInterval, alignment: "left" };
  const { position, alignment } = tabs.find((tab) => tab.position > x + 0.01) ?? regular;

  const isCellEnd = ({ text }: Box): boolean => /[\t\u2028]/.test(text);
  const cell = widthUntil(boxes, index + 1, isCellEnd);
  const stop = boxes.slice(index + 1).find((box) => isCellEnd(box) || box.text.includes("."));
  const whole = widthUntil(boxes, index + 1, (box) => box === stop);
  const decimal = stop && !isCellEnd(stop) ? whole + textWidth(stop.text.split(".")[0], stop.look) : whole;

  const before = { natural: 0, left: 0, center: cell / 2, right: cell, decimal }[alignment];
  return Math.max(0, position - before - x);
}

function align(line: Box[], { alignment, isRightToLeft }: Layout, limit: number, isLast: boolean): void {
  const slack = Math.max(0, limit - endOf(line.at(-1)));
  const spaces = alignment === "justify" && !isLast ? line.filter(({ text }) => text === " ") : [];
  let shift = alignment === "center" ? slack / 2 : alignment === (isRightToLeft ? "left" : "right") ? slack : 0;

  for (const box of line) {
    box.x += shift;
    if (!spaces.includes(box)) continue;
    box.width += slack / spaces.length;
    shift += slack / spaces.length;
  }
}

/** Reverses each stretch of words that runs against the paragraph, then mirrors a right-to-left line. */
function orderByDirection(line: Box[], isMirrored: boolean, pageWidth: number): void {
  const marks = line.map(({ text }) => {
    if (!/[\p{L}\t]/u.test(text)) return "-";
    return text === "\t" || isRightToLeft(text) === isMirrored ? "=" : "!";
  });

  for (const { 0: stretch, index } of marks.join("").matchAll(/!(?:-*!)*/g)) {
    const boxes = line.slice(index, index + stretch.length);
    mirror(boxes, boxes[0].x + endOf(boxes.at(-1)));
  }
  if (isMirrored) mirror(line, pageWidth);
}

function mirror(boxes: Box[], sumOfEdges: number): void {
  for (const box of boxes) box.x = sumOfEdges - endOf(box);
}

function widthUntil(boxes: Box[], start: number, isEnd: (box: Box) => boolean): number {
  let width = 0;
  for (let index = start; index < boxes.length && !isEnd(boxes[index]); index++) width += boxes[index].width;
  return width;
}

function endOf(box?: Box): number {
  return box ? box.x + box.width : 0;
}

export function isGap({ text }: Box): boolean {
  return /^[ \t\u2028]$/.test(text);
}
