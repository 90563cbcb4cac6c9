import { usageError } from "../../lib/errors";
import { PLIST_FORMATS } from "../../lib/plist/document";
import { unarchived } from "../../lib/plist/packed";
import { convertFile, loadValue, saveFile } from "../../lib/plist/plist-file";
import { asArchive } from "../../lib/plist/write-archive";
import { defineOperation } from "../operation";
import { choice, flag, option, path, requiredOption } from "../parameters";
import { asJson, file, printDocument } from "./parameters";

export const convertPlist = defineOperation({
  id: "plist convert",
  title: "Convert Property List",
  description: "Write a property list in another format. What that format cannot hold is an error.",
  parameters: {
    file,
    to: requiredOption(choice(PLIST_FORMATS), "The format to write."),
    output: option(path, "Write to this file, which may be the same one."),
    archive: flag("Write it as a keyed archive, which NSKeyedUnarchiver reads."),
    unarchive: flag("Decode a keyed archive."),
  },
  changes: "output",
  replaces: ["PlistSave", "PlistToJavaScript"],
  example: { input: "{ name = Ada; }", args: ["-", "--to", "json"], output: '{\n  "name": "Ada"\n}' },
  async run({ file, to, output, archive, unarchive }) {
    if (archive && unarchive) throw usageError("--archive and --unarchive are opposites. Keep one.");
    if (output !== undefined && !archive && !unarchive) return void (await convertFile(file, output, to));

    let value = await loadValue(file);
    if (archive) value = asArchive(value);
    if (unarchive) value = unarchived(value);
    return output === undefined ? value : void (await saveFile(output, value, to));
  },
  print: (value, { to }) => (value === undefined ? [] : printDocument(value, to)),
  json: (value, { output }) => (value === undefined ? { output } : asJson(value)),
});
