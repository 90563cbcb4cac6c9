import { allocate, type NumberArray } from "./number-array";

/** Sums down each column, carrying what rounding loses. From a missing value on, the sum is missing. */
export function runningSum({ values, width }: NumberArray): NumberArray {
  const sums = allocate(values.length);
  const stride = width ?? 1;

  for (let column = 0; column < stride; column++) {
    let total = 0;
    let lost = 0;
    for (let index = column; index < values.length; index += stride) {
      const next = total + values[index];
      lost += roundingError(total, values[index], next);
      total = next;
      sums[index] = Number.isFinite(total) ? total + lost : total;
    }
  }
  return { values: sums, width };
}

/** Exactly what was lost when `first + second` was rounded to `sum` (Knuth's two-sum). */
export function roundingError(first: number, second: number, sum: number): number {
  const taken = sum - first;
  return first - (sum - taken) + (second - taken);
}
