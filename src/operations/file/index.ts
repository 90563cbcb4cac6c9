import type { Operation } from "../operation";
import { syncOperations } from "./sync";
import { resourceOperations } from "./resource";

export const operations: Operation[] = [...syncOperations, ...resourceOperations];
