import { createHash, randomBytes } from "node:crypto";
import type { Range } from "./create";
import { allocate } from "./number-array";

/** Uniform random values. A seed gives the same ones on every machine, and more of them only adds to the end. */
export function randomValues(count: number, [first, last]: Range = [0, 1], seed?: number): Float64Array {
  const values = allocate(count);
  const bytes = createHash("shake256", { outputLength: values.byteLength })
    .update(seed === undefined ? randomBytes(32) : String(seed))
    .digest();

  for (let index = 0; index < count; index++) {
    const bits = bytes.readUInt32BE(8 * index) * 2 ** 21 + (bytes.readUInt32BE(8 * index + 4) >>> 11);
    values[index] = first + (bits / 2 ** 53) * (last - first);
  }
  return values;
}
