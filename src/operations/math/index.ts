import type { Operation } from "../operation";
import { formulaOperations } from "./formula";
import { plot } from "./plot";
import { polynomialOperations } from "./polynomial";
import { histogram, stats } from "./statistics";

export const operations: Operation[] = [stats, histogram, plot, ...formulaOperations, ...polynomialOperations];
