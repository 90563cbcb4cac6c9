import { withItemFiles } from "../clipboard/item-files";
import { putOnClipboard } from "../clipboard/restore";
import { contentByType } from "./render";
import type { StyledText } from "./runs";

/** Puts RTF, HTML and plain text on the clipboard as one item. Returns notices. */
export function copyStyledText(text: StyledText): Promise<string[]> {
  return withItemFiles(contentByType(text), putOnClipboard);
}
