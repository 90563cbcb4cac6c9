import { OsaxError, quoted } from "../errors";
import { BYTE_ORDER_MARKS, decodeAs, type DecodedText, encodingName, lineAt } from "./encodings";

export interface DecodeOptions {
  /** What to call the input in messages. */
  name?: string;
  /** The encoding to read, unless a byte-order mark says otherwise. The default is to work it out. */
  encoding?: string;
}

const SAMPLE_SIZE = 64 * 1024;

/** Reads text as people save it. Binary data, and legacy text that could be read two ways, are errors. */
export function decodeText(bytes: Buffer, { name = "The input", encoding }: DecodeOptions = {}): DecodedText {
  const asked = encoding === undefined ? undefined : encodingName(encoding);
  const marked = markedEncoding(bytes);
  const mark = marked === undefined ? undefined : BYTE_ORDER_MARKS[marked];
  const known = marked ?? (asked === "utf-16" ? (unmarkedUtf16(bytes) ?? "utf-16be") : (asked ?? unmarkedUtf16(bytes)));

  const text = decodeAs(bytes.subarray(mark?.length), known ?? "utf-8");
  if (asked === undefined && (text?.includes("\0") ?? (!known && bytes.includes(0)))) {
    throw new OsaxError(`${name} holds binary data, not text. Choose a text file, or name its encoding (--encoding).`);
  }

  if (text !== undefined) return { text, encoding: known ?? "utf-8", hasBom: mark !== undefined };
  if (known) throw new OsaxError(`${name} is not valid ${known}. It may be damaged, or in another encoding.`);
  return decodeLegacy(bytes, name);
}

/** The Unicode encoding that the start of a file shows, by its byte-order mark or by the zeros of UTF-16. */
export function unicodeEncoding(head: Buffer): string | undefined {
  return markedEncoding(head) ?? unmarkedUtf16(head);
}

function markedEncoding(bytes: Buffer): string | undefined {
  return Object.entries(BYTE_ORDER_MARKS).find(([, bom]) => bom.equals(bytes.subarray(0, bom.length)))?.[0];
}

/** Western text in UTF-16 has a zero in most high bytes, and in hardly any low ones. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  if (bytes.length % 2 !== 0) return undefined;

  const sample = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));

  const [even, odd] = zeros;
  if (odd > sample.length / 4 && even <= odd / 16) return "utf-16le";
  if (even > sample.length / 4 && odd <= even / 16) return "utf-16be";
  return undefined;
}

const LETTER = "A-Za-zÀ-ÖØ-öø-ÿŒœŸŠšŽž";

// What the wrong code page makes of Western text.
const GARBLED = new RegExp(
  [
    "[a-zß-öø-ÿ][À-ÖØ-ÞŒŸŠŽ]", // an accented capital after a small letter
    "[A-Z][À-ÖØ-ÞŒŸŠŽ][a-z]", // or in second place in a word
    "[A-Z]{2}[à-öø-ÿ][A-Z]", // a small accented letter among capitals
    `[${LETTER}][^\\0-\\x7f${LETTER}’–—…\\u00a0][${LETTER}]`, // a symbol inside a word
    "[A-Za-z][‚„‹‰†ˆ˜]|[‰†ˆ˜][A-Za-z]",
    "[^\\0-\\x7f]{4}",
    "[ÂÃ][\\u00a0-¿]|â€|√[^\\0-\\x7f]|‚Ä", // UTF-8, so the file mixes encodings
    "[\\x80-\\x9f¤¦¨¯¸ˆ˜˘˙˚˝˛ˇıƒ⁄ﬁﬂ∂∏∫◊\\uf8ff]", // characters that hardly anyone types
  ].join("|"),
);

/** Chooses between the two code pages that Mac users meet, but only when just one of them reads as words. */
function decodeLegacy(bytes: Buffer, name: string): DecodedText {
  const [mac, windows] = ["macintosh", "windows-1252"].map((encoding) => ({
    text: decodeAs(bytes, encoding) ?? "",
    encoding,
    hasBom: false,
  }));

  const first = bytes.findIndex((byte) => byte >= 0x80);
  const start = Math.max(0, first - 12);
  const plausible = [mac, windows].filter(({ text }) => !GARBLED.test(text.slice(start, start + SAMPLE_SIZE)));
  if (plausible.length === 1) return plausible[0];

  const [asMac, asWindows] = [mac, windows].map(({ text }) => quoted(text.slice(start, first + 12)));
  throw new OsaxError(
    `${name} is not UTF-8, and its encoding is unclear: line ${lineAt(mac.text, first)} reads ${asMac} as macroman ` +
      `and ${asWindows} as windows-1252. Save it as UTF-8, or name its encoding (--encoding).`,
  );
}
