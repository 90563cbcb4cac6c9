import { explain } from "../../lib/errors";
import { typedTime } from "../../lib/listing/typed-time";

/** The most rows that leave room for the rest in Raycast's 100 MB heap. */
export const MOST_ITEMS = 150_000;

/** A field's text, or undefined if it is blank. */
export function filled(text: string): string | undefined {
  return text.trim() || undefined;
}

/** What is wrong with a date field. Reading a date takes a moment, so `useForm` cannot do it as a validation. */
export function dateProblem(text: string): Promise<string | undefined> {
  return typedTime(filled(text)).then(
    () => undefined,
    (error) => explain(error).message,
  );
}
