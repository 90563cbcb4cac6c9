import { OsaxError } from "../errors";
import { inputLimit } from "../limits";

// A short string takes about 32 bytes of heap, however few it took in the input.
const INPUT_BYTES_PER_ITEM = 7;

/** Refuses a list that is within the size limit, yet would exhaust the heap. */
export function checkItemCount(count: number, name: string): void {
  if (count * INPUT_BYTES_PER_ITEM <= inputLimit()) return;
  throw new OsaxError(`${name} holds too many items to fit in memory. Split it, or use the osax command line.`);
}
