import type { Operation } from "../operation";

export const formulaOperations: Operation[] = [];
