export const CONSTANTS = new Map(
  Object.entries({ pi: Math.PI, π: Math.PI, e: Math.E, nan: NaN, NaN, inf: Infinity, Infinity }),
);
