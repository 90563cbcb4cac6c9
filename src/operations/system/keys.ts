import { areKeysHeld, keysHeld } from "../../lib/system/keys";
import { defineOperation } from "../operation";
import { argumentList, flag, text } from "../parameters";

export const systemKeys = defineOperation({
  id: "system keys",
  title: "Keys Held",
  description: "List the modifier keys that are held, or test for some keys.",
  parameters: {
    keys: argumentList(text, "Keys such as option or space. Prints whether all are held, with status 1 if not."),
    all: flag("List the other keys too, by their places on a US keyboard."),
  },
  changes: false,
  needsMac: true,
  isSensitive: true,
  replaces: ["keys pressed"],
  example: { args: [] },
  run: async ({ keys, all }) => (keys.length > 0 ? areKeysHeld(keys) : keysHeld({ all })),
  status: (result) => (result === false ? 1 : 0),
});
