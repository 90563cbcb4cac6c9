const NANOSECONDS = 1_000_000_000n;

/** Sixtieths of a second since the machine started. Setting the clock does not move it. */
export function currentTicks(): number {
  return Number((process.hrtime.bigint() * 60n) / NANOSECONDS);
}
