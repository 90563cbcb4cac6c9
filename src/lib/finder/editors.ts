import type { AppTable, KnownApp } from "./apps";

/** Each opens a folder as a document. For Emacs, that is Dired, and it needs no server. */
export const EDITORS: AppTable<KnownApp> = {
  noun: "editor",
  rows: [
    { id: "vscode", name: "Visual Studio Code", bundleIds: ["com.microsoft.VSCode"] },
    { id: "cursor", name: "Cursor", bundleIds: ["com.todesktop.230313mzl4w4u92"] },
    { id: "zed", name: "Zed", bundleIds: ["dev.zed.Zed"] },
    { id: "sublime", name: "Sublime Text", bundleIds: ["com.sublimetext.4", "com.sublimetext.3"] },
    { id: "bbedit", name: "BBEdit", bundleIds: ["com.barebones.bbedit"] },
    { id: "emacs", name: "Emacs", bundleIds: ["org.gnu.Emacs"] },
  ],
};
