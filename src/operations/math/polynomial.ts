import type { Operation } from "../operation";

export const polynomialOperations: Operation[] = [];
