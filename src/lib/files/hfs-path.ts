import { posix } from "node:path";

/**
 * The HFS form of a POSIX path, such as `Macintosh HD:Users:me:`. A path that ends in a slash is a folder, and ends in
 * a colon. The disk is not read, so this works on any machine.
 */
export function posixToHfs(path: string, bootVolume: string): string {
  // A colon in a POSIX name is what Finder shows as a slash.
  const names = posix
    .resolve(path)
    .split("/")
    .filter(Boolean)
    .map((name) => name.replaceAll(":", "/"));

  const isOnOtherVolume = names[0] === "Volumes" && names.length > 1;
  const parts = isOnOtherVolume ? names.slice(1) : [bootVolume, ...names];
  // A volume's name without its colon would be read as a relative path.
  return parts.join(":") + (path.endsWith("/") || parts.length === 1 ? ":" : "");
}
