import { Action, ActionPanel, Detail, Icon, Keyboard, List, useNavigation } from "@raycast/api";
import type { ReactElement } from "react";
import { OsaxError, quoted } from "../../lib/errors";
import { type PlistDictionary, type PlistValue, typeOf } from "../../lib/plist/value";
import { formatValue, summarizeValue } from "../../lib/plist/value-text";
import { writeJson } from "../../lib/plist/write-json";
import { deletePref } from "../../lib/pref/edits";
import type { PrefLocation } from "../../lib/pref/location";
import { ResultActions } from "../actions/result-actions";
import { confirmDestructive, withToast } from "../feedback";
import { oneLine } from "../markdown";
import { TYPE_LOOKS } from "../values/value-fields";
import { valueMarkdown } from "../values/value-markdown";
import { LocationActions } from "./location-actions";
import { PrefForm } from "./pref-form";
import { RenameForm } from "./rename-form";
import { SnippetActions } from "./snippet-actions";

// A form sends its whole text to Raycast and back on every keystroke.
const LONGEST_EDITABLE = 200_000;

interface KeyItemProps {
  location: PrefLocation;
  prefs: PlistDictionary;
  entry: [key: string, value: PlistValue];
  reload(): void;
}

export function KeyItem({ location, prefs, entry, reload }: KeyItemProps): ReactElement {
  const { push, pop } = useNavigation();
  const [key, value] = entry;
  const { title, icon } = TYPE_LOOKS[typeOf(value)];

  const show = (): Promise<boolean> => withToast(async () => push(<Detail markdown={valueMarkdown(key, value)} />));

  const edit = (): Promise<boolean> =>
    withToast(async () => {
      if (writeJson(value).length > LONGEST_EDITABLE) {
        throw new OsaxError("This value is too long for a form. Export the prefs, edit that file, and import it.");
      }
      push(<PrefForm domain={location.title} entry={entry} onStored={pop} />, reload);
    });

  const remove = (): Promise<boolean> =>
    withToast(async () => {
      if (!(await confirmDestructive(`Delete ${quoted(key)}?`, "This can be undone.", "Delete"))) return undefined;
      await deletePref(location, key).finally(reload);
      return `Deleted ${quoted(key)}`;
    });

  return (
    <List.Item
      icon={icon}
      title={oneLine(key) || '""'}
      subtitle={oneLine(summarizeValue(value))}
      accessories={[{ tag: title }]}
      actions={
        <ActionPanel>
          <ResultActions text={() => formatValue(value)} />
          <ActionPanel.Section>
            <Action
              title="Show Value"
              icon={Icon.Eye}
              shortcut={Keyboard.Shortcut.Common.ToggleQuickLook}
              onAction={show}
            />
            <Action title="Edit Value" icon={Icon.Pencil} shortcut={Keyboard.Shortcut.Common.Edit} onAction={edit} />
            <Action.Push
              title="Rename Key"
              icon={Icon.TextInput}
              shortcut={{ modifiers: ["cmd", "shift"], key: "r" }}
              target={<RenameForm location={location} prefs={prefs} oldKey={key} />}
              onPop={reload}
            />
            <Action
              title="Delete Key"
              icon={Icon.Trash}
              style={Action.Style.Destructive}
              shortcut={Keyboard.Shortcut.Common.Remove}
              onAction={remove}
            />
          </ActionPanel.Section>
          <SnippetActions pref={() => ({ location, key, value })} />
          <LocationActions location={location} reload={reload} />
        </ActionPanel>
      }
    />
  );
}
