import { Action, ActionPanel, Form, Icon, useNavigation } from "@raycast/api";
import { useForm } from "@raycast/utils";
import type { ReactElement } from "react";
import { quoted } from "../../lib/errors";
import type { PlistDictionary } from "../../lib/plist/value";
import { checkNewKey, renamePref } from "../../lib/pref/edits";
import type { PrefLocation } from "../../lib/pref/location";
import { fieldCheck, withToast } from "../feedback";
import { oneLine } from "../markdown";

interface RenameFormProps {
  location: PrefLocation;
  prefs: PlistDictionary;
  oldKey: string;
}

export function RenameForm({ location, prefs, oldKey }: RenameFormProps): ReactElement {
  const { pop } = useNavigation();
  const { handleSubmit, itemProps } = useForm<{ key: string }>({
    initialValues: { key: oldKey },
    validation: { key: fieldCheck((key: string) => checkNewKey(prefs, oldKey, key)) },
    onSubmit: ({ key }) =>
      withToast(async () => {
        await renamePref(location, oldKey, key);
        pop();
        return `Renamed to ${quoted(key)}`;
      }),
  });

  return (
    <Form
      navigationTitle={`Rename ${oneLine(oldKey)}`}
      actions={
        <ActionPanel>
          <Action.SubmitForm title="Rename Key" icon={Icon.Pencil} onSubmit={handleSubmit} />
        </ActionPanel>
      }
    >
      <Form.TextField title="New Name" {...itemProps.key} />
    </Form>
  );
}
