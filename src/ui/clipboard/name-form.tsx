import { Action, ActionPanel, Form, Icon, useNavigation } from "@raycast/api";
import { useForm } from "@raycast/utils";
import type { ReactElement } from "react";
import { fieldCheck, withToast } from "../feedback";

interface NameFormProps {
  title: string;
  name?: string;
  /** Throws if the name cannot be used. */
  check(name: string): unknown;
  /** Returns the line to show. */
  save(name: string): Promise<string>;
}

export function NameForm({ title, name = "", check, save }: NameFormProps): ReactElement {
  const { pop } = useNavigation();
  const { handleSubmit, itemProps } = useForm<{ name: string }>({
    initialValues: { name },
    validation: { name: fieldCheck(check) },
    async onSubmit(values) {
      if (await withToast(() => save(values.name))) pop();
    },
  });

  return (
    <Form
      navigationTitle={title}
      actions={
        <ActionPanel>
          <Action.SubmitForm title={title} icon={Icon.Pencil} onSubmit={handleSubmit} />
        </ActionPanel>
      }
    >
      <Form.TextField title="Name" placeholder="Signature" {...itemProps.name} />
      <Form.Description text="A snapshot with a name is never pruned, and Restore Clipboard finds it by that name." />
    </Form>
  );
}
