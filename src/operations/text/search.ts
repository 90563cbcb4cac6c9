import type { Operation } from "../operation";

export const searchOperations: Operation[] = [];
