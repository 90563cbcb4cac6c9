import type { Operation } from "../operation";
import { searchOperations } from "./search";

export const operations: Operation[] = [...searchOperations];
