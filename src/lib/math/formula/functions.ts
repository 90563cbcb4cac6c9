import erf from "@stdlib/math-base-special-erf";
import erfc from "@stdlib/math-base-special-erfc";
import gamma from "@stdlib/math-base-special-gamma";
import gammaln from "@stdlib/math-base-special-gammaln";

/** A function of numbers, which arrays get value by value. */
export type Elementwise = (...values: number[]) => number;

const FROM_MATH = [
  ...(["abs", "ceil", "floor", "trunc", "sqrt", "exp", "log", "log10"] as const),
  ...(["cos", "sin", "tan", "acos", "asin", "atan", "cosh", "sinh", "tanh", "acosh", "asinh", "atanh"] as const),
];

export const square: Elementwise = (x) => x * x;

const OF_ONE: Record<string, Elementwise> = {
  ...Object.fromEntries(FROM_MATH.map((name) => [name, Math[name]])),
  "+": (x) => x,
  "-": (x) => -x,
  "!": (x) => +(x === 0),
  sqr: square,
  ln: Math.log,
  round: (x) => Math.sign(x) * Math.round(Math.abs(x)),
  isnan: (x) => +Number.isNaN(x),
  erf,
  erfc,
  gamma,
  lgamma: gammaln,
};

const OF_TWO: Record<string, Elementwise> = {
  "+": (x, y) => x + y,
  "-": (x, y) => x - y,
  "*": (x, y) => x * y,
  "/": (x, y) => x / y,
  "^": Math.pow,
  "<": (x, y) => +(x < y),
  "<=": (x, y) => +(x <= y),
  ">": (x, y) => +(x > y),
  ">=": (x, y) => +(x >= y),
  "==": (x, y) => +(x === y),
  "!=": (x, y) => +(x !== y),
  // Unlike && and ||, these do not branch, which is slow on values in no order.
  "&": (x, y) => +(x !== 0) & +(y !== 0),
  "|": (x, y) => +(x !== 0) | +(y !== 0),
  pow: Math.pow,
  hypot: Math.hypot,
  atan2: Math.atan2,
  min: Math.min,
  max: Math.max,
  mod: (x, y) => x % y,
  remainder,
};

const OF_THREE: Record<string, Elementwise> = { if: (condition, x, y) => (condition !== 0 ? x : y) };

/** By number of arguments, then by name. In a Map, a name such as "constructor" finds nothing. */
export const ELEMENTWISE = [{}, OF_ONE, OF_TWO, OF_THREE].map(
  (table) => new Map<string, Elementwise>(Object.entries(table)),
);

/** IEEE 754: x less the nearest multiple of y, and the even multiple in a tie. Each step is exact. */
function remainder(x: number, y: number): number {
  const size = Math.abs(y);
  let rest = Math.abs(x) % (2 * size);
  if (2 * rest > size) {
    rest -= size;
    if (2 * rest >= size) rest -= size;
  }
  return x < 0 ? -rest : rest;
}
