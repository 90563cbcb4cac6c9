import { Action, ActionPanel, Clipboard, Icon } from "@raycast/api";
import type { ReactElement } from "react";
import { locateOsax } from "../../lib/osax-location";
import type { Call } from "../../operations/operation";
import { appleScriptCommand, shellCommand } from "../../operations/script-text";
import { withHUD } from "../feedback";

/** Text, or a way to make it when it is too large or slow to hold for every row. */
type Lazy<Value> = Value | (() => Value | Promise<Value>);

interface ResultActionsProps {
  text: Lazy<string>;
  /** The call that gives the same result from a script. */
  call?: Call;
}

/** What every result offers: Enter copies, the second action pastes, and the call can be taken into a script. */
export function ResultActions({ text, call }: ResultActionsProps): ReactElement {
  const paste = (): Promise<void> =>
    withHUD(async () => {
      await Clipboard.paste(await resolve(text));
      return "Pasted";
    });

  return (
    <>
      <Action title="Copy Result" icon={Icon.Clipboard} onAction={() => copy(text, "Copied to Clipboard")} />
      <Action title="Paste Result" icon={Icon.TextCursor} onAction={paste} />
      {call && <ScriptActions call={call} />}
    </>
  );
}

/** Copies a call, with the options just used, as text that runs in a script. */
export function ScriptActions({ call }: { call: Call }): ReactElement {
  return (
    <ActionPanel.Section title="Use in a Script">
      <Action
        title="Copy as Shell Command"
        icon={Icon.Terminal}
        shortcut={{ modifiers: ["cmd", "opt"], key: "s" }}
        onAction={() => copy(async () => shellCommand(call, await locateOsax()), "Copied the shell command")}
      />
      <Action
        title="Copy as AppleScript"
        icon={Icon.Code}
        shortcut={{ modifiers: ["cmd", "opt"], key: "a" }}
        onAction={() => copy(async () => appleScriptCommand(call, await locateOsax()), "Copied the AppleScript")}
      />
    </ActionPanel.Section>
  );
}

function copy(text: Lazy<string>, message: string): Promise<void> {
  return withHUD(async () => {
    await Clipboard.copy(await resolve(text));
    return message;
  });
}

async function resolve(text: Lazy<string>): Promise<string> {
  return typeof text === "function" ? text() : text;
}
