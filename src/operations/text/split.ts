import { splitLines } from "../../lib/text/lines";
import { defineOperation } from "../operation";
import { argument, text, textInput } from "../parameters";
import { patternParameters, searchFor } from "./search-parameters";

export const splitText = defineOperation({
  id: "text split",
  title: "Split Text",
  description: "Split a text at a separator, into one part a line.",
  parameters: {
    separator: argument(text, "What stands between the parts."),
    text: textInput("The text to split. A final line end is left out."),
    ...patternParameters,
  },
  changes: false,
  replaces: ["splittext", "stringToList"],
  example: { args: ["-", "10-20-30"], output: "10\n20\n30" },
  async run(values) {
    const { splitAtMatches } = await import("../../lib/search/find");
    return splitAtMatches(values.text.replace(/(?:\r\n?|\n)$/, ""), await searchFor(values.separator, values));
  },
});

export const joinText = defineOperation({
  id: "text join",
  title: "Join Lines",
  description: "Join lines into one text, with a separator between them.",
  parameters: {
    separator: argument(text, "What to put between the lines. It may be empty."),
    text: textInput("The lines to join."),
  },
  changes: false,
  replaces: ["join", "listToString"],
  example: { args: [", "], input: "red\ngreen\nblue\n", output: "red, green, blue" },
  run: (values) => splitLines(values.text).lines.join(values.separator),
});
