import { allocate, type Matrix } from "./number-array";

export type Range = readonly [first: number, last: number];

/** Evenly spaced values that include both ends. The default is 0, 1, 2 and so on. */
export function evenlySpaced(count: number, [first, last]: Range = [0, count - 1]): Float64Array {
  const values = allocate(count).map((_, index) => first + (index * (last - first)) / (count - 1));
  values[count - 1] = last;
  values[0] = first;
  return values;
}

export function matrixFrom(width: number, height: number, valueAt: (row: number, column: number) => number): Matrix {
  return {
    values: allocate(width * height).map((_, index) => valueAt(Math.floor(index / width), index % width)),
    width,
  };
}
