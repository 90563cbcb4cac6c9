import type { Operation } from "../operation";

export const dateOperations: Operation[] = [];
