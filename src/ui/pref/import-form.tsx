import { Action, ActionPanel, Form, Icon, useNavigation } from "@raycast/api";
import { useForm } from "@raycast/utils";
import type { ReactElement } from "react";
import { fileSource } from "../../lib/files/source";
import { counted } from "../../lib/plural";
import { importPrefs } from "../../lib/pref/edits";
import type { PrefLocation } from "../../lib/pref/location";
import { confirmDestructive, withToast } from "../feedback";

export function ImportForm({ location }: { location: PrefLocation }): ReactElement {
  const { pop } = useNavigation();
  const { handleSubmit, itemProps } = useForm<{ files: string[]; replace: boolean }>({
    initialValues: { files: [], replace: false },
    validation: { files: (files) => (files?.length ? undefined : "Choose a property list or a JSON file.") },
    onSubmit: ({ files, replace }) =>
      withToast(async () => {
        const effect = replace ? "All its keys give way to the file's." : "Keys of the same name are overwritten.";
        const message = `${effect} This can be undone.`;
        if (!(await confirmDestructive(`Import into ${location.title}?`, message, "Import"))) return undefined;

        const { keys } = await importPrefs(location, fileSource(files[0]), { replace });
        pop();
        return `Changed ${counted(keys.length, "key")}`;
      }),
  });

  return (
    <Form
      navigationTitle={`Import into ${location.title}`}
      actions={
        <ActionPanel>
          <Action.SubmitForm title="Import Prefs" icon={Icon.Download} onSubmit={handleSubmit} />
        </ActionPanel>
      }
    >
      <Form.FilePicker title="File" info="XML, binary or JSON." allowMultipleSelection={false} {...itemProps.files} />
      <Form.Checkbox label="Delete the keys that the file does not have" {...itemProps.replace} />
    </Form>
  );
}
