// Raycast ignores a shortcut that it reserves, and gives one that two actions share to only one of them.
const RESERVED = ["a", "k", "p", "q", "w", ",", "delete", "enter", "return", "escape"]
  .map((key) => `cmd+${key}`)
  .concat("cmd+shift+/", "opt+delete", "delete", "deleteForward", "enter", "return", "escape");

/** The keys of `Keyboard.Shortcut.Common`. Where Raycast's versions differ, both are listed. */
const COMMON = {
  Copy: ["cmd+shift+c"],
  CopyDeeplink: ["cmd+shift+c"],
  CopyName: ["cmd+shift+.", "cmd+opt+c"],
  CopyPath: ["cmd+shift+,", "cmd+ctrl+c"],
  Duplicate: ["cmd+d", "cmd+shift+s"],
  Edit: ["cmd+e"],
  MoveDown: ["cmd+shift+arrowDown"],
  MoveUp: ["cmd+shift+arrowUp"],
  New: ["cmd+n"],
  Open: ["cmd+o"],
  OpenWith: ["cmd+shift+o"],
  Pin: ["cmd+shift+p", "cmd+."],
  Refresh: ["cmd+r"],
  Remove: ["ctrl+x"],
  RemoveAll: ["ctrl+shift+x"],
  Save: ["cmd+s"],
  ToggleQuickLook: ["cmd+y"],
};

const keysOf = (shortcut) =>
  typeof shortcut === "string" ? COMMON[shortcut] : [[...shortcut.modifiers.toSorted(), shortcut.key].join("+")];

/** Throws unless every shortcut among the props of one panel's actions would work. */
function checkShortcuts(actions) {
  const owners = new Map(RESERVED.map((keys) => [keys, "Raycast"]));

  for (const { title, shortcut } of actions.filter((action) => action.shortcut)) {
    for (const keys of keysOf(shortcut)) {
      if (owners.has(keys)) throw new Error(`"${title}" has the shortcut ${keys}, and so has ${owners.get(keys)}.`);
      owners.set(keys, `"${title}"`);
    }
  }
}

module.exports = { checkShortcuts };
