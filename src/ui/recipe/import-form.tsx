import { Action, ActionPanel, Form, Icon, showToast, useNavigation } from "@raycast/api";
import { useForm } from "@raycast/utils";
import type { ReactElement } from "react";
import { explain } from "../../lib/errors";
import { fileSource } from "../../lib/files/source";
import { counted } from "../../lib/plural";
import { clashingNames } from "../../lib/recipe/edit-recipes";
import { readExported } from "../../lib/recipe/recipe-file";
import { savedRecipes } from "../../lib/recipe/recipe-store";
import { saveChecked } from "../../operations/recipe/save";
import { confirmDestructive } from "../feedback";

export function ImportForm({ onImported }: { onImported(): void }): ReactElement {
  const { pop } = useNavigation();

  async function importFrom(path: string): Promise<void> {
    const recipes = await readExported(fileSource(path));
    const clashes = clashingNames(recipes, await savedRecipes());
    const replace = clashes.length > 0;
    const message = "The file has other steps under the same name. The present ones can be restored.";
    if (replace && !(await confirmDestructive(`Replace ${clashes.join(", ")}?`, message, "Replace"))) return;

    await saveChecked(recipes, replace);
    onImported();
    pop();
    await showToast({ title: `Imported ${counted(recipes.length, "recipe")}` });
  }

  const { handleSubmit, itemProps, setValidationError } = useForm<{ files: string[] }>({
    validation: { files: (files) => (files?.length ? undefined : "Choose a file of exported recipes.") },
    initialValues: { files: [] },
    onSubmit: ({ files }): Promise<void> =>
      importFrom(files[0]).catch((error) => setValidationError("files", explain(error).message)),
  });

  return (
    <Form
      navigationTitle="Import Recipes"
      actions={
        <ActionPanel>
          <Action.SubmitForm title="Import Recipes" icon={Icon.Download} onSubmit={handleSubmit} />
        </ActionPanel>
      }
    >
      <Form.FilePicker title="File" allowMultipleSelection={false} {...itemProps.files} />
      <Form.Description text="A recipe changes nothing, but it can read your files. Look over its steps before you use it." />
    </Form>
  );
}
