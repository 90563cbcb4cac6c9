import { Action, ActionPanel, Clipboard, Icon, Keyboard } from "@raycast/api";
import type { ReactElement } from "react";
import { withHUD, withToast } from "../feedback";
import { ChooseFileAction } from "./choose-file";
import type { Place } from "./place";
import { SaveForm } from "./save-form";

interface DocumentActionsProps {
  place: Place;
  /** What the listed values are packed in. */
  kind?: string;
  listAt(place: Place): ReactElement;
  open?(path: string): void;
}

export function DocumentActions({ place, kind, listAt, open }: DocumentActionsProps): ReactElement {
  const { session } = place;
  const { path, lastEdit } = session;

  const undo = (): Promise<boolean> =>
    withToast(async () => {
      await session.undo();
      return `Undone: ${lastEdit}`;
    });

  const copy = (): Promise<void> =>
    withHUD(async () => {
      await Clipboard.copy(session.text());
      return "Copied the property list";
    });

  return (
    <ActionPanel.Section title={session.title}>
      {lastEdit && (
        <Action title="Undo Last Edit" icon={Icon.Undo} shortcut={{ modifiers: ["cmd"], key: "z" }} onAction={undo} />
      )}
      {kind === "Keyed Archive" && (
        <Action.Push title="Show Raw Archive" icon={Icon.Box} target={listAt({ ...place, raw: true })} />
      )}
      <Action
        title="Copy Property List"
        icon={Icon.CopyClipboard}
        shortcut={Keyboard.Shortcut.Common.Copy}
        onAction={copy}
      />
      {open && (
        <Action.Push
          title="Convert or Save a Copy"
          icon={Icon.SaveDocument}
          shortcut={Keyboard.Shortcut.Common.Save}
          target={<SaveForm session={session} open={open} />}
        />
      )}
      {open && path !== undefined && (
        <Action
          title="Reload"
          icon={Icon.ArrowClockwise}
          shortcut={Keyboard.Shortcut.Common.Refresh}
          onAction={() => open(path)}
        />
      )}
      {open && <ChooseFileAction open={open} />}
      {path !== undefined && <Action.ShowInFinder path={path} />}
    </ActionPanel.Section>
  );
}
