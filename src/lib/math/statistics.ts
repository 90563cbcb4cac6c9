import { OsaxError } from "../errors";
import { medianOf } from "./median";

/** In the order in which they are printed. */
export const FIGURES = [
  "count",
  "mean",
  "median",
  "variance",
  "stdev",
  "sampleVariance",
  "sampleStdev",
  "skewness",
  "kurtosis",
  "sum",
  "minimum",
  "minimumIndex",
  "maximum",
  "maximumIndex",
  "missing",
] as const;

export type Figure = (typeof FIGURES)[number];

/** A figure that the values do not define, such as the skewness of equal ones, is NaN. */
export type Statistics = Record<Figure, number>;

/** Missing values, which are NaN, count only in `missing` and in the indexes. Those start at 1. */
export function statisticsOf(values: Float64Array): Statistics {
  const { present, minimum, maximum } = presentValues(values);
  const count = present.length;

  // Dividing by a power of two is exact, and keeps fourth powers from overflowing or vanishing.
  const largest = Math.max(-minimum, maximum);
  const scale =
    largest > 1e50 || (largest > 0 && largest < 1e-50)
      ? 2 ** Math.floor(Math.log2(largest) - 1e-9) || Number.MIN_VALUE
      : 1;
  const scaled = scale === 1 ? present : present.map((value) => value / scale);

  const sum = sumOf(scaled, 0);
  const mean = minimum === maximum ? scaled[0] : sum / count;
  const [second, third, fourth] = centralMoments(scaled, mean);
  const sampleSecond = (second * count) / (count - 1);

  return {
    count,
    mean: mean * scale,
    median: medianOf(present),
    variance: second * scale * scale,
    stdev: Math.sqrt(second) * scale,
    sampleVariance: sampleSecond * scale * scale,
    sampleStdev: Math.sqrt(sampleSecond) * scale,
    skewness: third / second ** 1.5,
    kurtosis: fourth / second ** 2,
    sum: sum * scale,
    minimum,
    minimumIndex: values.indexOf(minimum) + 1,
    maximum,
    maximumIndex: values.indexOf(maximum) + 1,
    missing: values.length - count,
  };
}

/** A copy of the values that are not missing, and their range. */
export function presentValues(values: Float64Array): { present: Float64Array; minimum: number; maximum: number } {
  const present = new Float64Array(values.length);
  let count = 0;
  let minimum = Infinity;
  let maximum = -Infinity;

  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (Number.isNaN(value)) continue;

    present[count++] = value;
    if (value < minimum) minimum = value;
    if (value > maximum) maximum = value;
  }

  if (count === 0) throw new OsaxError("Every cell of the column is blank. Choose a column that holds numbers.");
  return { present: present.subarray(0, count), minimum, maximum };
}

/** The sum of the distances from `origin`, with what each addition rounds away added back (Neumaier's method). */
function sumOf(values: Float64Array, origin: number): number {
  let sum = 0;
  let lost = 0;
  for (let index = 0; index < values.length; index++) {
    const term = values[index] - origin;
    const next = sum + term;
    lost += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
    sum = next;
  }
  return sum + lost;
}

// Summing in blocks keeps the rounding of a million terms near that of a thousand.
const BLOCK = 1024;

function centralMoments(values: Float64Array, mean: number): number[] {
  // Near 1e9 the mean itself is rounded by 1e-7, which would show in the skewness of values 0.1 apart.
  const residue = sumOf(values, mean) / values.length;
  const totals = [0, 0, 0];

  for (let start = 0; start < values.length; start += BLOCK) {
    const sums = powerSums(values.subarray(start, start + BLOCK), mean, residue);
    sums.forEach((sum, index) => (totals[index] += sum));
  }
  return totals.map((total) => total / values.length);
}

function powerSums(values: Float64Array, mean: number, residue: number): number[] {
  let second = 0;
  let third = 0;
  let fourth = 0;
  for (let index = 0; index < values.length; index++) {
    const distance = values[index] - mean - residue;
    const square = distance * distance;
    second += square;
    third += square * distance;
    fourth += square * square;
  }
  return [second, third, fourth];
}
