import type { Saved } from "../../lib/env/edit-presets";

/** The toast for a change, as in "Saved work". */
export function reportSaved(verb: string, { name, warnings }: Saved): string {
  return [`${verb} ${name}`, warnings.join(" ")].filter(Boolean).join(". ");
}
