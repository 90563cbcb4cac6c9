import { Form, useNavigation } from "@raycast/api";
import { useForm } from "@raycast/utils";
import type { ReactElement } from "react";
import { fileSource } from "../../lib/files/source";
import { counted } from "../../lib/plural";
import { saveStyles } from "../../lib/styled/saved-styles";
import { readStyleFile } from "../../lib/styled/style-files";
import { withToast } from "../feedback";
import { SubmitForm } from "./submit-form";

export function ImportForm({ onImport }: { onImport(): void }): ReactElement {
  const { pop } = useNavigation();
  const { handleSubmit, itemProps } = useForm<{ files: string[]; replace: boolean }>({
    initialValues: { files: [], replace: false },
    validation: { files: (files) => (files?.length ? undefined : "Choose a JSON file.") },
    onSubmit: ({ files, replace }) =>
      withToast(async () => {
        const styles = await Promise.all(files.map((file) => readStyleFile(fileSource(file))));
        const saved = await saveStyles(styles.flat(), { replace });
        onImport();
        pop();
        return `Imported ${counted(saved.length, "style")}`;
      }),
  });

  return (
    <SubmitForm title="Import Styles" submitTitle="Import Styles" onSubmit={handleSubmit}>
      <Form.FilePicker title="Files" info="Exported styles, or one style's JSON in each." {...itemProps.files} />
      <Form.Checkbox label="Replace saved styles of the same name" {...itemProps.replace} />
    </SubmitForm>
  );
}
