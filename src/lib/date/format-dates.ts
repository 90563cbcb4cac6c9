import { explain, OsaxError, usageError } from "../errors";
import { clockAt } from "./clock";
import { findPattern, findWriter } from "./find-writer";
import { writePrecise } from "./forms";
import type { Instant } from "./instant";
import { patternWriter } from "./pattern";
import { dateParser, type ParseOptions } from "./read-date";
import { findZone, type Zone } from "./zone";

interface FormatOptions extends ParseOptions {
  /** A built-in form or a saved pattern. */
  as?: string;
  pattern?: string;
  /** The zone to write in, and unless `fromZone` is given, to read in. */
  zone?: string;
}

/** One line of a list of dates. A blank line stays blank, so that the list still lines up with its neighbours. */
class FormattedDate {
  constructor(
    readonly text: string,
    private readonly zone: Zone,
    private readonly instant?: Instant,
  ) {}

  toJSON(): { text: string; iso: string; unix: number } | null {
    if (this.instant === undefined) return null;
    const clock = clockAt(this.instant, this.zone);
    return { text: this.text, iso: writePrecise(clock), unix: clock.unixSeconds };
  }
}

/** Rewrites a date, or a list of them with one on each line. */
export async function formatDates(input: string, options: FormatOptions): Promise<FormattedDate[]> {
  const { as, pattern, zone: zoneName, from, fromZone = zoneName, ...rest } = options;
  if (as !== undefined && pattern !== undefined) throw usageError("Give --as or --pattern, not both.");
  if (from !== undefined && rest.epoch !== undefined) throw usageError("Give --from or --epoch, not both.");
  if (input.trim() === "") throw usageError('DATE is missing. Give a date, or "now".');

  const zone = findZone(zoneName);
  const write = await (pattern === undefined ? findWriter(as ?? "iso") : patternWriter(await findPattern(pattern)));
  const parse = dateParser({ ...rest, fromZone, from: from && (await findPattern(from)) });

  const lines = input.trimEnd().split(/\r\n?|\n/);
  const dates: FormattedDate[] = [];
  for (const line of lines) {
    try {
      const instant = line.trim() === "" ? undefined : await parse(line);
      dates.push(new FormattedDate(instant === undefined ? "" : write(clockAt(instant, zone)), zone, instant));
    } catch (cause) {
      throw lines.length === 1
        ? cause
        : new OsaxError(`Line ${dates.length + 1}: ${explain(cause).message}`, { cause });
    }
  }
  return dates;
}
