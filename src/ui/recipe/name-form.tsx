import { Action, ActionPanel, Form, Icon, showToast, useNavigation } from "@raycast/api";
import { useForm } from "@raycast/utils";
import type { ReactElement } from "react";
import { explain } from "../../lib/errors";
import { createRecipe } from "../../lib/recipe/edit-recipes";
import type { Step } from "../../lib/recipe/recipe";

interface NameFormProps {
  title: string;
  name?: string;
  note?: string;
  /** Saves under the name, and returns it as it was saved. */
  save(name: string): Promise<string>;
  /** Called once the form has closed. */
  onSaved(name: string): unknown;
}

export function NameForm({ title, name = "", note, save, onSaved }: NameFormProps): ReactElement {
  const { pop } = useNavigation();
  const { handleSubmit, itemProps, setValidationError } = useForm<{ name: string }>({
    initialValues: { name },
    async onSubmit(values) {
      try {
        const saved = await save(values.name);
        pop();
        await onSaved(saved);
      } catch (error) {
        setValidationError("name", explain(error).message);
      }
    },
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
      <Form.TextField title="Name" placeholder="Tidy List" {...itemProps.name} />
      {note && <Form.Description text={note} />}
    </Form>
  );
}

export function SaveRecipeForm({ steps }: { steps: Step[] }): ReactElement {
  return (
    <NameForm
      title="Save Recipe"
      note={steps.map(({ operation }) => operation).join(" → ")}
      save={(name) => createRecipe(name, steps)}
      onSaved={(name) => showToast({ title: `Saved ${name}`, message: "Put it on a hotkey in Manage Recipes." })}
    />
  );
}
