import { type Snapshot, titleOf } from "../../lib/clipboard/snapshot-store";

/** One line for a HUD or toast: what was done to which snapshot, then any notices. */
export function outcomeLine(
  verb: string,
  { snapshot, notices = [] }: { snapshot: Snapshot; notices?: string[] },
): string {
  const line = `${verb} “${titleOf(snapshot)}”`;
  return notices.length === 0 ? line : `${line}. ${notices.join(" ")}`;
}
