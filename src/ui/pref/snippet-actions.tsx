import { Action, ActionPanel, Clipboard, Icon } from "@raycast/api";
import type { ReactElement } from "react";
import { type Access, LANGUAGES, type Pref, prefSnippet } from "../../operations/pref/snippets";
import { withHUD } from "../feedback";

const SECTIONS: [Access, string][] = [
  ["read", "Read in a Script, with This Value as the Default"],
  ["write", "Write in a Script"],
];

/** Copies script text for one key. `pref` is called when an action runs, and may throw. */
export function SnippetActions({ pref }: { pref: () => Pref }): ReactElement {
  const copy = (access: Access, name: keyof typeof LANGUAGES): Promise<void> =>
    withHUD(async () => {
      await Clipboard.copy(await prefSnippet(pref(), access, LANGUAGES[name]));
      return `Copied ${name} to ${access} the key`;
    });

  return (
    <>
      {SECTIONS.map(([access, title]) => (
        <ActionPanel.Section key={access} title={title}>
          {(Object.keys(LANGUAGES) as (keyof typeof LANGUAGES)[]).map((name) => (
            <Action
              key={name}
              title={`Copy ${name} to ${access === "read" ? "Read" : "Write"}`}
              icon={name === "Shell" ? Icon.Terminal : Icon.Code}
              onAction={() => copy(access, name)}
            />
          ))}
        </ActionPanel.Section>
      ))}
    </>
  );
}
