import { Action, ActionPanel, Form, Icon, useNavigation } from "@raycast/api";
import { useForm } from "@raycast/utils";
import { existsSync } from "node:fs";
import { basename } from "node:path";
import type { ReactElement } from "react";
import { abbreviateHome } from "../../lib/home";
import { writeUserFile } from "../../lib/storage/user-file";
import { confirmDestructive, fieldCheck, withToast } from "../feedback";
import { fullPath } from "../typed-path";

interface SaveFileFormProps {
  title: string;
  suggested: string;
  content(): Promise<string | Uint8Array>;
}

export function SaveFileForm({ title, suggested, content }: SaveFileFormProps): ReactElement {
  const { pop } = useNavigation();
  const { handleSubmit, itemProps } = useForm<{ path: string }>({
    initialValues: { path: suggested },
    validation: { path: fieldCheck(fullPath) },
    onSubmit: (values) =>
      withToast(async () => {
        const path = fullPath(values.path);
        const warning = "The file's present content will be lost.";
        if (existsSync(path) && !(await confirmDestructive(`Replace ${basename(path)}?`, warning, "Replace"))) return;

        await writeUserFile(path, await content());
        pop();
        return `Saved ${abbreviateHome(path)}`;
      }),
  });

  return (
    <Form
      navigationTitle={title}
      actions={
        <ActionPanel>
          <Action.SubmitForm title={title} icon={Icon.SaveDocument} onSubmit={handleSubmit} />
        </ActionPanel>
      }
    >
      <Form.TextField title="Save As" {...itemProps.path} />
    </Form>
  );
}
