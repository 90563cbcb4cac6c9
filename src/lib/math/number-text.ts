/** A number for the eye, without the noise of rounding: 0.30000000000000004 is "0.3". */
export function roundedText(value: number, digits = 15): string {
  return String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(digits)));
}
