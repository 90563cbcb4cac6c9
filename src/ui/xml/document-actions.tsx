import { Action, ActionPanel, Clipboard, Icon } from "@raycast/api";
import type { ReactElement } from "react";
import { xmlC14n, xmlFormat, xmlTransform } from "../../operations/xml/convert";
import { xmlValidate } from "../../operations/xml/validate";
import { withHUD } from "../feedback";
import { OpenAction } from "./open-form";
import { callOn, type Choice, type Subject } from "./subject";
import { ToolForm, ToolResult } from "./tool-views";

interface DocumentActionsProps {
  subject: Subject;
  undo?(): void;
  onOpen(choice: Choice): void;
}

export function DocumentActions({ subject, undo, onOpen }: DocumentActionsProps): ReactElement {
  const validation = <ToolForm subject={subject} operation={xmlValidate} fileParameter="schema" fileTitle="Schema" />;
  const transformation = (
    <ToolForm subject={subject} operation={xmlTransform} fileParameter="stylesheet" fileTitle="Stylesheet" />
  );
  const formatted = <ToolResult subject={subject} call={callOn(subject, xmlFormat, {})} />;
  const canonical = <ToolResult subject={subject} call={callOn(subject, xmlC14n, {})} />;

  return (
    <ActionPanel.Section title="Document">
      {undo && (
        <Action title="Undo Edit" icon={Icon.Undo} shortcut={{ modifiers: ["cmd"], key: "z" }} onAction={undo} />
      )}
      {subject.text !== undefined && <CopyDocumentAction text={subject.text} />}
      <Action.Push title="Validate Document" icon={Icon.CheckCircle} target={validation} />
      <Action.Push title="Transform Document" icon={Icon.Wand} target={transformation} />
      <Action.Push title="Format Document" icon={Icon.AlignLeft} target={formatted} />
      <Action.Push title="Canonicalize Document" icon={Icon.Fingerprint} target={canonical} />
      <OpenAction onOpen={onOpen} />
    </ActionPanel.Section>
  );
}

/** Action.CopyToClipboard would send the whole text to Raycast with every row. */
function CopyDocumentAction({ text }: { text: string }): ReactElement {
  const copy = (): Promise<void> =>
    withHUD(async () => {
      await Clipboard.copy(text);
      return "Copied the document";
    });
  return <Action title="Copy Document" icon={Icon.Clipboard} onAction={copy} />;
}
