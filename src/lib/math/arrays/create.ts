import { createHash, randomBytes } from "node:crypto";
import { allocate, type Matrix } from "./number-array";

export type Range = readonly [first: number, last: number];

/** Evenly spaced values that include both ends. The default is 0, 1, 2 and so on. */
export function evenlySpaced(count: number, [first, last]: Range = [0, count - 1]): Float64Array {
  const values = allocate(count).map((_, index) => first + (index * (last - first)) / (count - 1));
  values[count - 1] = last;
  values[0] = first;
  return values;
}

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

export function matrixFrom(width: number, height: number, valueAt: (row: number, column: number) => number): Matrix {
  return {
    values: allocate(width * height).map((_, index) => valueAt(Math.floor(index / width), index % width)),
    width,
  };
}
