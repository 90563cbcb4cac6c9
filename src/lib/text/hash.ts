import { createHash } from "node:crypto";

// AppleScript turns a larger integer into a real.
const INTEGER_BITS = 29;

/** A number that is the same for every Unicode spelling of a text: the first 29 bits of the SHA-256 of its NFKD form. */
export function hashText(text: string): number {
  return createHash("sha256").update(text.normalize("NFKD")).digest().readUInt32BE() >>> (32 - INTEGER_BITS);
}

export async function checksum(chunks: AsyncIterable<Buffer>, algorithm: string): Promise<string> {
  const hash = createHash(algorithm);
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest("hex");
}
