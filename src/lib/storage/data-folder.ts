import { chmod, mkdir } from "node:fs/promises";
import { join, resolve } from "node:path";
import { homeFolder } from "../home";

export const PRIVATE_FILE_MODE = 0o600;
const PRIVATE_FOLDER_MODE = 0o700;

/** A path inside the folder that Raycast and the command line share. Pass users' names through `fileNameFor`. */
export function dataPath(...parts: string[]): string {
  return resolve(process.env.OSAX_HOME || join(homeFolder(), ".local", "share", "osax"), ...parts);
}

/** Makes a private folder inside the data folder, and returns its path. */
export async function makeDataFolder(...parts: string[]): Promise<string> {
  const folder = dataPath(...parts);
  await mkdir(folder, { recursive: true, mode: PRIVATE_FOLDER_MODE });
  await chmod(dataPath(), PRIVATE_FOLDER_MODE);
  return folder;
}
