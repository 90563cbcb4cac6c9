import { OsaxError } from "../errors";
import { decodeText } from "../files/decode-text";
import { type DecodedText, encodeText } from "../files/encodings";
import type { Source } from "../files/source";
import { damaged } from "./damage";
import { readBinary } from "./read-binary";
import { readJson } from "./read-json";
import { readXml } from "./read-xml";
import { spliceXml } from "./splice-xml";
import type { PlistValue } from "./value";
import { writeBinary } from "./write-binary";
import { writeJson } from "./write-json";
import { writeXml } from "./write-xml";

export const PLIST_FORMATS = ["xml", "binary", "json"] as const;
export type PlistFormat = (typeof PLIST_FORMATS)[number];

export interface PlistDocument {
  value: PlistValue;
  format: PlistFormat;
  /** The file's bytes with another value, in the format and encoding that it was read in. */
  rewritten(value: PlistValue): Buffer;
}

const WRITERS: Record<PlistFormat, (value: PlistValue) => Buffer> = {
  xml: writeXml,
  binary: writeBinary,
  json: (value) => Buffer.concat([writeJson(value, { indent: "  " }), Buffer.from("\n")]),
};

export function writePlist(value: PlistValue, format: PlistFormat): Buffer {
  return WRITERS[format](value);
}

/** Reads a property list in whichever format its content shows. */
export async function readPlist(source: Source): Promise<PlistDocument> {
  const { name } = source;
  const bytes = await source.bytes();
  if (bytes.toString("latin1", 0, 6) === "bplist") {
    return { value: readBinary(bytes, name), format: "binary", rewritten: writeBinary };
  }

  const decoded = decodeText(bytes, { name, encoding: source.encoding ?? declaredEncoding(bytes) });
  const first = /\S/.exec(decoded.text)?.[0];
  if (first === "<") return xmlDocument(decoded, name);
  if (first === undefined) throw damaged(name, "it is empty");
  if (first !== "{" && first !== "[") {
    throw new OsaxError(`${name} is not a property list in XML, binary or JSON. Choose another file.`);
  }

  const rewritten = (value: PlistValue): Buffer => encodeText(writePlist(value, "json").toString(), decoded);
  return { value: readJson(decoded.text, name), format: "json", rewritten };
}

function xmlDocument(decoded: DecodedText, name: string): PlistDocument {
  const { text } = decoded;
  const { value, layout } = readXml(text, name);
  return { value, format: "xml", rewritten: (next) => encodeText(spliceXml(text, layout, value, next), decoded) };
}

/** A declaration that can be read as ASCII is not in UTF-16, and editors leave "UTF-8" in place when they recode. */
function declaredEncoding(bytes: Buffer): string | undefined {
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(bytes.toString("latin1", 0, 200))?.[1];
  return declared === undefined || /^utf-?(?:8|16)/i.test(declared) ? undefined : declared;
}
