import { Form, useNavigation } from "@raycast/api";
import { useForm } from "@raycast/utils";
import { existsSync } from "node:fs";
import { basename, extname } from "node:path";
import type { ReactElement } from "react";
import { fileSource } from "../../lib/files/source";
import { abbreviateHome } from "../../lib/home";
import { counted } from "../../lib/plural";
import type { Content } from "../../lib/storage/atomic-write";
import { saveFile } from "../../lib/styled/save-file";
import { saveStyles } from "../../lib/styled/saved-styles";
import { readStyleFile } from "../../lib/styled/style-files";
import { confirmDestructive, fieldCheck, withToast } from "../feedback";
import { fullPath } from "../pref/form-location";
import { SubmitForm } from "./submit-form";

interface SaveFileFormProps {
  title: string;
  fileName: string;
  content(): Promise<Content>;
}

export function SaveFileForm({ title, fileName, content }: SaveFileFormProps): ReactElement {
  const { pop } = useNavigation();
  const { handleSubmit, itemProps } = useForm<{ path: string }>({
    initialValues: { path: `~/Downloads/${fileName}` },
    validation: { path: fieldCheck(fullPath) },
    onSubmit: (values) =>
      withToast(async () => {
        const typed = fullPath(values.path);
        const path = extname(typed) || existsSync(typed) ? typed : typed + extname(fileName);
        const replace = existsSync(path);
        const warning = "What it holds now will be lost.";
        if (replace && !(await confirmDestructive(`Replace ${basename(path)}?`, warning, "Replace"))) return undefined;

        await saveFile(path, await content(), { replace });
        pop();
        return `Saved ${abbreviateHome(path)}`;
      }),
  });

  return (
    <SubmitForm title={title} submitTitle="Save File" onSubmit={handleSubmit}>
      <Form.TextField title="Save As" {...itemProps.path} />
    </SubmitForm>
  );
}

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
