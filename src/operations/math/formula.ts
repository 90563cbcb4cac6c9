import type { Operation } from "../operation";
import { createArray, createMatrix, randomArray } from "./create";
import {
  changeArray,
  extractArray,
  insertArray,
  maskArray,
  replaceMissingValues,
  reverseArray,
  runningSumOfArray,
} from "./edit";
import { evaluateFormula } from "./eval";
import { filter, resample } from "./matrix";

export const formulaOperations: Operation[] = [
  evaluateFormula,
  createArray,
  createMatrix,
  randomArray,
  extractArray,
  changeArray,
  insertArray,
  reverseArray,
  maskArray,
  replaceMissingValues,
  runningSumOfArray,
  resample,
  filter,
];
