import { usageError } from "../../lib/errors";
import { KINDS } from "../../lib/listing/item-test";
import { listFiles } from "../../lib/listing/list-files";
import { brokenLine, linesOf, PATH_FORMS, spellPaths } from "../../lib/listing/path-forms";
import { defineOperation } from "../operation";
import { argumentList, choice, flag, option, optionList, path, text } from "../parameters";

export const listOperation = defineOperation({
  id: "file list",
  title: "List Files",
  description: "List the files in folders and their subfolders, or those that match a pattern.",
  parameters: {
    paths: argumentList(path, "The folders to look in, or files to filter. The default is the working folder."),
    glob: option(text, "List what this shell pattern matches, such as **/*.{png,jpg} or ~/Sites/*/index.html."),
    extension: optionList(text, "List only names with this extension."),
    type: optionList(text, "List only what conforms to this type identifier, such as public.image."),
    notType: optionList(text, "Leave out what conforms to this type identifier."),
    after: option(text, "List only what was modified after this date."),
    before: option(text, "List only what was modified before this date."),
    kind: option(choice(KINDS), "What to list. The default is files, or all with --shallow or --glob."),
    shallow: flag("Stay out of subfolders."),
    invisibles: flag("Include invisible items."),
    insidePackages: flag("Treat apps and other packages as folders."),
    reverse: flag("List backwards, so that a folder comes after its contents."),
    as: option(choice(PATH_FORMS), "The form of the result. A relative path starts from the first folder.", "path"),
    null: flag("End each item with a NUL character, for xargs -0."),
  },
  changes: false,
  replaces: ["list files", "glob", "walk folders"],
  example: {
    files: { "notes.txt": "", "photo.png": "", ".draft.txt": "" },
    args: [".", "--extension", "txt", "--as", "name"],
    output: "notes.txt",
  },
  async run(values, context) {
    if (values.null && values.as === "applescript") throw usageError("--null does not suit an AppleScript list.");

    const found = await listFiles(values, context);
    const spelled = spellPaths(values.reverse ? found.reverse() : found, values.as, values.paths[0]);

    const broken = values.null || values.as === "applescript" ? undefined : brokenLine(spelled);
    if (broken) context.warn(`${JSON.stringify(broken)} holds a line break. Read the list with --null or --json.`);
    return spelled;
  },
  print: (spelled, values) => (values.null ? { verbatim: [...spelled, ""].join("\0") } : linesOf(spelled, values.as)),
});
