const SPLITTER = 2 ** 27 + 1;

/** Exactly what `first + second` loses to rounding, by Knuth's method. */
export function sumError(first: number, second: number): number {
  const sum = first + second;
  const secondShare = sum - first;
  return first - (sum - secondShare) + (second - secondShare);
}

/** Exactly what `first * second` loses to rounding, by Dekker's method. */
export function productError(first: number, second: number): number {
  const firstHigh = highHalf(first);
  const secondHigh = highHalf(second);
  const firstLow = first - firstHigh;
  const secondLow = second - secondHigh;
  return firstHigh * secondHigh - first * second + firstHigh * secondLow + firstLow * secondHigh + firstLow * secondLow;
}

function highHalf(value: number): number {
  const stretched = SPLITTER * value;
  return stretched - (stretched - value);
}
