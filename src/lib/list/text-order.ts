// A comparison sort of half a million strings spends its time waiting for memory. Here the next few characters of each
// are packed with its position into 64 bits and sorted natively, and only the rows that still tie go further.

import type { TextKeys } from "./text-keys";

export type Compare = (first: number, second: number) => number;

const SHORT_RUN = 6;

/**
 * Sorts positions by their keys' code units. `compare` must agree with that order, and may settle its ties. Rows that
 * still tie keep their order.
 */
export function sortByText(order: Uint32Array, keys: TextKeys, isDescending: boolean, compare: Compare): void {
  const { units, starts } = keys;
  const packed = new BigUint64Array(order.length);
  // Macs are little-endian, so the second half of each pair counts for more.
  const halves = new Uint32Array(packed.buffer);
  const runs = [[0, order.length, 0]];

  /** Packs units of 8 or 16 bits. Returns the highest, or -1 if no key has any left. */
  function pack(start: number, end: number, offset: number, bits: number): number {
    const width = 32 / bits;
    let highest = -1;

    for (let index = start; index < end; index++) {
      const position = order[index];
      const first = starts[position] + offset;
      const keyEnd = starts[position + 1];
      let chunk = 0;
      for (let at = first; at < first + width; at++) {
        chunk = (chunk << bits) | (at < keyEnd ? units[at] : 0);
        if (at < keyEnd && units[at] > highest) highest = units[at];
      }
      halves[2 * index] = position;
      halves[2 * index + 1] = isDescending ? ~chunk : chunk;
    }
    return highest;
  }

  /** Where the keys first differ. Paths and dates share long beginnings, which one pass can skip. */
  function firstDifference(start: number, end: number, offset: number): number {
    const model = starts[order[start]];
    let shared = starts[order[start] + 1] - model;

    for (let index = start + 1; index < end && shared > offset; index++) {
      const key = starts[order[index]];
      const limit = Math.min(shared, starts[order[index] + 1] - key);
      for (shared = offset; shared < limit && units[key + shared] === units[model + shared];) shared++;
    }
    return shared > offset ? shared : offset;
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
    const [start, end, settled] = run;
    const offset = firstDifference(start, end, settled);
    const highest = pack(start, end, offset, 8);
    if (highest < 0) {
      order.subarray(start, end).sort(compare);
      continue;
    }

    const isWide = highest > 0xff;
    if (isWide) pack(start, end, offset, 16);
    packed.subarray(start, end).sort();
    queueTies(start, end, offset + (isWide ? 2 : 4));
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
