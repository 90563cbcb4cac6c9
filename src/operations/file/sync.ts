import type { Operation } from "../operation";

export const syncOperations: Operation[] = [];
