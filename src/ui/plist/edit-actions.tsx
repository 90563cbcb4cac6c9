import { Action, ActionPanel, Icon, Keyboard, useNavigation } from "@raycast/api";
import type { ReactElement } from "react";
import { OsaxError } from "../../lib/errors";
import { moveValue, removeValues } from "../../lib/plist/edits";
import { placeName } from "../../lib/plist/key-path";
import { containerAt, indexOf } from "../../lib/plist/lookup";
import { type PlistValue, sizeOf } from "../../lib/plist/value";
import { writeJson } from "../../lib/plist/write-json";
import { confirmDestructive, withToast } from "../feedback";
import { applyEdit, type Place } from "./place";
import { AddForm, EditForm, RenameForm } from "./value-forms";

// A form sends its whole text to Raycast and back on every keystroke.
const LONGEST_EDITABLE = 200_000;

const { Common } = Keyboard.Shortcut;

export function EditActions({ place, value }: { place: Place; value: PlistValue }): ReactElement {
  const { push } = useNavigation();
  const { session, path } = place;
  const step = path.at(-1);
  const parent = { ...place, path: path.slice(0, -1) };

  const edit = (): Promise<boolean> =>
    withToast(async () => {
      if (writeJson(value).length > LONGEST_EDITABLE) {
        throw new OsaxError("This value is too long for a form. Edit its parts, or use osax plist set with --from.");
      }
      push(<EditForm place={place} value={value} />);
    });

  const move = (distance: number): Promise<boolean> =>
    withToast(async () => {
      const container = containerAt(session.value, parent.path, place);
      const position = indexOf(container, step ?? 1) + 1 + distance;
      if (position < 1 || position > sizeOf(container)) return `It is already ${distance < 0 ? "first" : "last"}`;
      await applyEdit(place, `Move ${placeName(path)}`, (root) => moveValue(root, path, position, place));
    });

  async function remove(): Promise<void> {
    const summary = `Delete ${placeName(path)}`;
    if (!(await confirmDestructive(`${summary}?`, "This can be undone until you leave the command.", "Delete"))) return;
    await applyEdit(place, summary, (root) => removeValues(root, [path], place));
  }

  return (
    <ActionPanel.Section title="Edit">
      <Action title="Edit Value" icon={Icon.Pencil} shortcut={Common.Edit} onAction={edit} />
      {typeof step === "string" && (
        <Action.Push
          title="Rename Key"
          icon={Icon.TextInput}
          shortcut={{ modifiers: ["cmd", "shift"], key: "r" }}
          target={<RenameForm place={place} oldKey={step} />}
        />
      )}
      {step !== undefined && (
        <>
          <AddAction parent={parent} after={typeof step === "number" ? step : undefined} />
          <Action title="Move Earlier" icon={Icon.ArrowUp} shortcut={Common.MoveUp} onAction={() => move(-1)} />
          <Action title="Move Later" icon={Icon.ArrowDown} shortcut={Common.MoveDown} onAction={() => move(1)} />
          <Action
            title="Delete Value"
            icon={Icon.Trash}
            style={Action.Style.Destructive}
            shortcut={Common.Remove}
            onAction={remove}
          />
        </>
      )}
    </ActionPanel.Section>
  );
}

/** `after` is the position that a new item follows. The default is the end. */
export function AddAction({ parent, after }: { parent: Place; after?: number }): ReactElement {
  const { push } = useNavigation();
  const add = (): Promise<boolean> =>
    withToast(async () => {
      const container = containerAt(parent.session.value, parent.path, parent);
      push(<AddForm parent={parent} container={container} position={(after ?? sizeOf(container)) + 1} />);
    });

  return <Action title="Add Value" icon={Icon.Plus} shortcut={Common.New} onAction={add} />;
}
