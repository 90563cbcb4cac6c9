import { Clipboard, getPreferenceValues, type LaunchProps } from "@raycast/api";
import { clockAt } from "./lib/date/clock";
import { findPattern, findWriter } from "./lib/date/find-writer";
import { currentInstant } from "./lib/date/instant";
import { patternWriter } from "./lib/date/pattern";
import { findZone } from "./lib/date/zone";
import { withHUD } from "./ui/feedback";

export default function InsertDate({ launchContext }: LaunchProps): Promise<void> {
  return withHUD(async () => {
    const { form, pattern, zone } = getPreferenceValues<Preferences.InsertDate>();
    const linked: unknown = launchContext?.form;
    const usesPattern = linked === undefined && pattern?.trim();
    const write = await (usesPattern ? patternWriter(await findPattern(pattern!)) : findWriter(String(linked ?? form)));

    const date = write(clockAt(currentInstant(), findZone(zone?.trim() || "local")));
    await Clipboard.paste(date);
    return `Inserted ${date}`;
  });
}
