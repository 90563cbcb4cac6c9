import type { Operation } from "../operation";
import { listOperation } from "./list";
import { syncOperation } from "./sync-folders";

export const syncOperations: Operation[] = [listOperation, syncOperation];
