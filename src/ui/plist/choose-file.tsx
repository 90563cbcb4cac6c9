import { Action, ActionPanel, Form, Icon, Keyboard, useNavigation } from "@raycast/api";
import { useForm } from "@raycast/utils";
import type { ReactElement } from "react";

interface ChooseFileProps {
  open(path: string): void;
}

export function ChooseFileAction({ open }: ChooseFileProps): ReactElement {
  const shortcut = Keyboard.Shortcut.Common.Open;
  return <Action.Push title="Choose File" icon={Icon.Finder} shortcut={shortcut} target={<FileForm open={open} />} />;
}

function FileForm({ open }: ChooseFileProps): ReactElement {
  const { pop } = useNavigation();
  const { handleSubmit, itemProps } = useForm<{ files: string[] }>({
    initialValues: { files: [] },
    validation: { files: (files) => (files?.length ? undefined : "Choose a file.") },
    onSubmit({ files }) {
      pop();
      open(files[0]);
    },
  });

  return (
    <Form
      navigationTitle="Choose File"
      actions={
        <ActionPanel>
          <Action.SubmitForm title="Open Property List" icon={Icon.Document} onSubmit={handleSubmit} />
        </ActionPanel>
      }
    >
      <Form.FilePicker title="File" allowMultipleSelection={false} showHiddenFiles {...itemProps.files} />
    </Form>
  );
}
