import { stat } from "node:fs/promises";
import { type HomeFile, inspectHomeFile } from "./home-file";
import { type PresetData, presetStore } from "./presets";

export interface Overview extends PresetData {
  home: HomeFile;
  /** The preset that ~/e holds, unedited. */
  active?: string;
  /** The presets' own PATH folders that do not exist. */
  missing: string[];
}

export async function loadOverview(): Promise<Overview> {
  const data = await presetStore.read();
  const home = await inspectHomeFile(data.presets);
  const missing = await missingFolders(data.presets.flatMap(({ folders }) => folders));
  return { ...data, home, active: home.state === "ours" ? home.preset : undefined, missing };
}

export async function missingFolders(folders: string[]): Promise<string[]> {
  const found = await Promise.all(folders.map((folder) => stat(folder).catch(() => undefined)));
  return folders.filter((_, index) => !found[index]?.isDirectory());
}
