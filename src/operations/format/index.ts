import type { Operation } from "../operation";
import { dateOperations } from "./date";

export const operations: Operation[] = [...dateOperations];
