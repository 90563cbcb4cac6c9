import type { KeyPath } from "../../lib/plist/key-path";
import type { PlistSession } from "../../lib/plist/session";
import type { PlistValue } from "../../lib/plist/value";
import { withToast } from "../feedback";

/** A value in an open property list. It also serves as the `Unpacking` options. */
export interface Place {
  session: PlistSession;
  /** Where the property list came from. */
  origin: string;
  path: KeyPath;
  raw: boolean;
}

/** Makes an edit, says so, and tells whether it was saved. `summary` is an order, such as "Delete …". */
export function applyEdit(
  { session }: Place,
  summary: string,
  apply: (root: PlistValue) => PlistValue,
): Promise<boolean> {
  return withToast(async () => {
    await session.edit(summary, apply);
    return `${session.path === undefined ? "Done" : "Saved"}: ${summary}`;
  });
}
