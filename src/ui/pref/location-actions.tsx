import { Action, ActionPanel, Icon, Keyboard, useNavigation } from "@raycast/api";
import type { ReactElement } from "react";
import type { PrefLocation } from "../../lib/pref/location";
import { findChange } from "../../lib/pref/undo";
import { withToast } from "../feedback";
import { ExportForm } from "./export-form";
import { HistoryList } from "./history-list";
import { ImportForm } from "./import-form";
import { PrefForm } from "./pref-form";
import { undoAsking } from "./undo";

interface LocationActionsProps {
  location: PrefLocation;
  reload(): void;
}

/** What can be done to a domain or a file as a whole. */
export function LocationActions({ location, reload }: LocationActionsProps): ReactElement {
  const { pop } = useNavigation();
  const undo = (): Promise<void> => withToast(async () => undoAsking(await findChange({ location }))).then(reload);

  return (
    <ActionPanel.Section title={location.title}>
      <Action.Push
        title="Add Key"
        icon={Icon.Plus}
        shortcut={Keyboard.Shortcut.Common.New}
        target={<PrefForm domain={location.title} onStored={pop} />}
        onPop={reload}
      />
      <Action title="Undo Last Change" icon={Icon.Undo} shortcut={{ modifiers: ["cmd"], key: "z" }} onAction={undo} />
      <Action.Push
        title="Show History"
        icon={Icon.Clock}
        shortcut={{ modifiers: ["cmd", "shift"], key: "h" }}
        target={<HistoryList location={location} />}
        onPop={reload}
      />
      <Action.Push
        title="Import Prefs"
        icon={Icon.Download}
        shortcut={{ modifiers: ["cmd", "shift"], key: "i" }}
        target={<ImportForm location={location} />}
        onPop={reload}
      />
      <Action.Push
        title="Export Prefs"
        icon={Icon.Upload}
        shortcut={{ modifiers: ["cmd", "shift"], key: "e" }}
        target={<ExportForm location={location} />}
      />
      <Action title="Reload" icon={Icon.ArrowClockwise} shortcut={Keyboard.Shortcut.Common.Refresh} onAction={reload} />
    </ActionPanel.Section>
  );
}
