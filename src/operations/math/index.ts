import type { Operation } from "../operation";
import { formulaOperations } from "./formula";
import { polynomialOperations } from "./polynomial";

export const operations: Operation[] = [...formulaOperations, ...polynomialOperations];
