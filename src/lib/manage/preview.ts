import { basename } from "node:path";
import type { ItemResult } from "./batch";
import { findClashes, type Plan } from "./plan";

export async function previewPlan(plan: Plan): Promise<ItemResult[]> {
  const clashes = new Set(await findClashes(plan));
  const planned = plan.tasks.map((task): ItemResult => {
    return { path: task.from, status: "planned", to: task.to, reason: clashes.has(task) ? "name taken" : undefined };
  });
  return [...plan.missing, ...planned];
}

/** A line for each name that would change. */
export function previewLines(results: ItemResult[]): string[] {
  return results.flatMap(({ path, to = path, reason }) =>
    to === path ? [] : `${basename(path)} -> ${basename(to)}${reason ? ` (${reason})` : ""}`,
  );
}
