import { errorCode } from "../errors";

/** The result of a file operation, or undefined if there is no such file. Other failures still throw. */
export async function unlessMissing<Result>(operation: Promise<Result>): Promise<Result | undefined> {
  try {
    return await operation;
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw error;
  }
}
