// A comparison sort of half a million strings spends its time waiting for memory. Here the next few characters of each
// are packed with its position into 64 bits and sorted natively, and only the rows that still tie go further.

export type Compare = (first: number, second: number) => number;

const SHORT_RUN = 12;

/**
 * Sorts positions by their keys' code units. `compare` must agree with that order, and may settle its ties. Rows that
 * still tie keep their order.
 */
export function sortByText(order: Uint32Array, keys: readonly string[], isDescending: boolean, compare: Compare): void {
  const bits = keys.some((key) => /[\u0100-\uffff]/.test(key)) ? 16 : 8;
  const width = 32 / bits;
  const packed = new BigUint64Array(order.length);
  // Macs are little-endian, so the second half of each pair counts for more.
  const halves = new Uint32Array(packed.buffer);
  const runs = [[0, order.length, 0]];

  /** Returns whether any key has characters left. */
  function pack(start: number, end: number, offset: number): boolean {
    let longest = 0;
    for (let index = start; index < end; index++) {
      const key = keys[order[index]];
      let chunk = 0;
      for (let at = offset; at < offset + width; at++)
        chunk = (chunk << bits) | (at < key.length ? key.charCodeAt(at) : 0);

      halves[2 * index] = order[index];
      halves[2 * index + 1] = isDescending ? ~chunk : chunk;
      longest = Math.max(longest, key.length);
    }
    return longest > offset;
  }

  function queueTies(start: number, end: number, offset: number): void {
    for (let first = start, index = start; index < end; index++) {
      order[index] = halves[2 * index];
      if (index + 1 < end && halves[2 * index + 3] === halves[2 * first + 1]) continue;

      if (index - first >= SHORT_RUN) runs.push([first, index + 1, offset]);
      else insertionSort(order, first, index + 1, compare);
      first = index + 1;
    }
  }

  for (let run = runs.pop(); run; run = runs.pop()) {
    const [start, end, offset] = run;
    if (pack(start, end, offset)) {
      packed.subarray(start, end).sort();
      queueTies(start, end, offset + width);
    } else order.subarray(start, end).sort(compare);
  }
}

function insertionSort(order: Uint32Array, start: number, end: number, compare: Compare): void {
  for (let next = start + 1; next < end; next++) {
    const position = order[next];
    let index = next;
    for (; index > start && compare(order[index - 1], position) > 0; index--) order[index] = order[index - 1];
    order[index] = position;
  }
}
