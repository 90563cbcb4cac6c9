import { typedTime } from "../../lib/listing/typed-time";
import { problemWith } from "../attempt";
import { filled } from "./fields";

/** What is wrong with a date field, which may be blank. */
export function dateProblem(text: string): Promise<string | undefined> {
  return problemWith(() => typedTime(filled(text)));
}
