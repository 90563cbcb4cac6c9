import { lockItems } from "../../lib/manage/lock";
import { defineOperation } from "../operation";
import { flag } from "../parameters";
import { batchOutput, paths, withWarnings } from "./batch";

const parameters = { paths, recursive: flag("Include everything inside folders.") };
const files = { "a.txt": "A" };

export const fileLock = defineOperation({
  id: "file lock",
  title: "Lock Files",
  description: "Lock files and folders, as Finder's Get Info does.",
  parameters,
  changes: true,
  needsMac: true,
  example: { args: ["a.txt"], files, output: "Locked 1 item" },
  run: async ({ paths, recursive }, context) => withWarnings(await lockItems(paths, true, { recursive }), context),
  ...batchOutput("Locked"),
});

export const fileUnlock = defineOperation({
  id: "file unlock",
  title: "Unlock Files",
  description: "Unlock files and folders.",
  parameters,
  changes: true,
  needsMac: true,
  example: { args: ["a.txt"], files, output: "Unlocked 1 item" },
  run: async ({ paths, recursive }, context) => withWarnings(await lockItems(paths, false, { recursive }), context),
  ...batchOutput("Unlocked"),
});
