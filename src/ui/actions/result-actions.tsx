import { Action, ActionPanel, Icon } from "@raycast/api";
import type { ReactElement } from "react";
import { locateOsax } from "../../lib/osax-location";
import type { Call } from "../../operations/operation";
import { appleScriptCommand, shellCommand } from "../../operations/script-text";
import { withHUD } from "../feedback";
import { CopyAction, copyText, type Lazy, pasteText } from "./copy-action";

interface ResultActionsProps {
  text: Lazy<string>;
  /** The call that gives the same result from a script. */
  call?: Call;
}

export const COPY_RESULT = { title: "Copy Result", icon: Icon.Clipboard };
export const PASTE_RESULT = { title: "Paste Result", icon: Icon.TextCursor };

/** What every result offers: Enter copies, the second action pastes, and the call can be taken into a script. */
export function ResultActions({ text, call }: ResultActionsProps): ReactElement {
  return (
    <>
      <Action {...COPY_RESULT} onAction={() => withHUD(() => copyText(text))} />
      <Action {...PASTE_RESULT} onAction={() => withHUD(() => pasteText(text))} />
      {call && <ScriptActions call={call} />}
    </>
  );
}

interface ScriptActionsProps {
  call: Call;
  /** A sentence on how the script differs from what the view shows. */
  note?: string;
}

/** Copies a call, with the options just used, as text that runs in a script. */
export function ScriptActions({ call, note }: ScriptActionsProps): ReactElement {
  const remark = note ? `. ${note}` : "";

  return (
    <ActionPanel.Section title="Use in a Script">
      <CopyAction
        title="Copy as Shell Command"
        icon={Icon.Terminal}
        shortcut={{ modifiers: ["cmd", "opt"], key: "s" }}
        noun={`the shell command${remark}`}
        text={async () => shellCommand(call, await locateOsax())}
      />
      <CopyAction
        title="Copy as AppleScript"
        icon={Icon.Code}
        shortcut={{ modifiers: ["cmd", "opt"], key: "a" }}
        noun={`the AppleScript${remark}`}
        text={async () => appleScriptCommand(call, await locateOsax())}
      />
    </ActionPanel.Section>
  );
}
