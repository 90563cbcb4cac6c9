import { Action, ActionPanel, Form, Icon, Keyboard, useNavigation } from "@raycast/api";
import { useForm } from "@raycast/utils";
import type { ReactElement } from "react";
import { emptyPreset } from "../../lib/env/edit-presets";
import { PresetForm } from "./preset-form";
import type { PresetCommands } from "./use-preset-commands";

export function CreateActions({ commands }: { commands: PresetCommands }): ReactElement {
  return (
    <ActionPanel.Section title="New Preset">
      <Action.Push
        title="Create Preset"
        icon={Icon.Plus}
        shortcut={Keyboard.Shortcut.Common.New}
        target={<PresetForm draft={emptyPreset("")} onSaved={commands.reload} />}
      />
      <Action
        title="Capture Login Shell"
        icon={Icon.Terminal}
        shortcut={{ modifiers: ["cmd", "shift"], key: "n" }}
        onAction={commands.capture}
      />
      <Action.Push
        title="Import File"
        icon={Icon.Download}
        shortcut={{ modifiers: ["cmd"], key: "i" }}
        target={<ImportForm commands={commands} />}
      />
    </ActionPanel.Section>
  );
}

function ImportForm({ commands }: { commands: PresetCommands }): ReactElement {
  const { pop } = useNavigation();
  const { handleSubmit, itemProps } = useForm<{ files: string[] }>({
    initialValues: { files: [] },
    validation: { files: (files) => (files?.length ? undefined : "Choose a file.") },
    async onSubmit({ files }) {
      pop();
      await commands.importFile(files[0]);
    },
  });

  return (
    <Form
      navigationTitle="Import File"
      actions={
        <ActionPanel>
          <Action.SubmitForm title="Read File" icon={Icon.Download} onSubmit={handleSubmit} />
        </ActionPanel>
      }
    >
      <Form.FilePicker title="File" allowMultipleSelection={false} showHiddenFiles {...itemProps.files} />
      <Form.Description text="A .env or shell file. It is read but never run, and you see the result before saving." />
    </Form>
  );
}
