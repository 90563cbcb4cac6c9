import { OsaxError, quoted } from "../errors";
import { lineAt } from "../files/encodings";
import { counted } from "../plural";
import type { ColumnReader } from "./column-reader";
import { checkWidth, type Grid, type Remarks, type Separator, type TableOptions } from "./grid";
import { findTop } from "./header";
import { CellScanner, firstRows, type Row } from "./rows";
import { chooseSeparator } from "./separator";

const FORMATS: Record<Separator, string> = {
  tab: "Tab-separated table",
  semicolon: "Semicolon-separated table",
  comma: "Comma-separated table",
  bar: "Bar-separated table",
  space: "Space-separated table",
  none: "One number a line",
};

const TOTAL_ROW = /[\r\n]"?((?:grand )?total|sum|summe|gesamt):?"?[\t;,| ][^\r\n]*\s*$/i;

/** Lines of cells: CSV, TSV and their kin, or a single column. */
export function delimitedGrid(text: string, options: TableOptions): Grid {
  const { separator, warning } = chooseSeparator(text, options);
  const rows = firstRows(text, separator, 50);
  const { header, firstData } =
    rows.length > 0 ? findTop(rows, options.hasHeader) : { header: undefined, firstData: 0 };
  const place = (position: number): string => `Line ${lineAt(text, position)}`;

  const width = header?.cells.length ?? Math.max(1, ...rows.slice(firstData).map(({ cells }) => cells.length));
  checkWidth(width, options.name);

  const isDoubtful = options.hasHeader === undefined && header?.cells.some((cell) => /^[-+−.]?\d/.test(cell));
  const total = TOTAL_ROW.exec(text.slice(-2000))?.[1];
  const warnings = [
    warning,
    titleWarning(
      rows.slice(0, firstData).filter((row) => row !== header),
      place,
    ),
    header &&
      isDoubtful &&
      `${place(header.offset)} was taken for a header: ${wording(header)}. If it is data, correct it.`,
    total && `The last row is labelled ${quoted(total)}, and counts like any other. Remove it if it is a total.`,
  ];

  // Blank lines between a header and the first number are not cells.
  const start = rows[firstData]?.offset ?? text.length;
  return {
    format: FORMATS[separator],
    headers: Array.from({ length: width }, (_, index) => header?.cells[index].replace(/\s+/g, " ") ?? ""),
    likelyMark: separator === "semicolon" ? "comma" : "point",
    notes: header ? [`${place(header.offset)} is the header.`] : [],
    warnings: warnings.filter((line) => typeof line === "string"),
    fill: (readers) => fill(new CellScanner(text, separator, start), readers, separator),
    place,
  };
}

function wording({ cells }: Row): string {
  return quoted(cells.filter((cell) => cell !== "").join(" "));
}

function titleWarning(titles: Row[], place: Grid["place"]): string | undefined {
  if (titles.length === 0) return undefined;

  const more = titles.length > 1 ? ` and ${counted(titles.length - 1, "more line")}` : "";
  return `${place(titles[0].offset)} was skipped as a title: ${wording(titles[0])}${more}.`;
}

function fill(scanner: CellScanner, readers: ColumnReader[], separator: Separator): Remarks {
  const { text } = scanner;
  const tally = { emptyRows: 0, comments: 0, shortRows: 0, firstShort: 0 };
  let pendingRows = 0;

  while (!scanner.isDone) {
    if (scanner.skipComment()) {
      tally.comments++;
      continue;
    }

    const offset = scanner.offset;
    const count = readRow(scanner, readers, readers.length === 1 ? pendingRows : 0);
    if (count === 0) {
      pendingRows++;
      continue;
    }

    if (readers.length > 1) tally.emptyRows += pendingRows;
    pendingRows = 0;
    if (count >= readers.length) continue;

    if (separator === "space") throw unevenRow(text, offset, count, readers.length);
    if (tally.shortRows++ === 0) tally.firstShort = offset;
    for (const reader of readers.slice(count)) reader.addBlank();
  }

  const skipped = Object.entries({ "empty row": tally.emptyRows, comment: tally.comments });
  const short = `${counted(tally.shortRows, "row")} ended early, first on line ${lineAt(text, tally.firstShort)}.`;
  return {
    notes: skipped.filter(([, count]) => count > 0).map(([kind, count]) => `Skipped ${counted(count, kind)}.`),
    warnings: tally.shortRows > 0 ? [`${short} The cells left out count as missing.`] : [],
  };
}

/** Returns the number of cells, or 0 for an empty row. In a single column, the empty rows above it are blank cells. */
function readRow(scanner: CellScanner, readers: ColumnReader[], blanksAbove: number): number {
  const offset = scanner.offset;
  let count = 0;
  let added = 0;

  do {
    scanner.next();
    count++;
    if (scanner.start === scanner.end) continue;
    if (count > readers.length) throw unevenRow(scanner.text, offset, count, readers.length);

    for (let blank = 0; blank < blanksAbove; blank++) readers[0].addBlank();
    while (added < count - 1) readers[added++].addBlank();
    readers[added++].addCell(scanner.text, scanner.start, scanner.end, scanner.start);
  } while (!scanner.endsRow);

  if (added === 0) return 0;
  while (added < count && added < readers.length) readers[added++].addBlank();
  return count;
}

function unevenRow(text: string, offset: number, count: number, width: number): OsaxError {
  const line = quoted(text.slice(offset, offset + 100).split(/[\r\n]/)[0]);
  const remedy = count > width ? "Put quotes around a cell that holds the separator" : "Write NaN for a blank";
  return new OsaxError(
    `Line ${lineAt(text, offset)} has ${count > width ? "more" : "fewer"} cells than the table's ${counted(width, "column")}: ${line}. ` +
      `${remedy}, or name the separator (--separator).`,
  );
}
