import { Action, ActionPanel, Icon, Keyboard, useNavigation } from "@raycast/api";
import type { ReactElement } from "react";
import { createRecipe, restoreRecipe } from "../../lib/recipe/edit-recipes";
import { exportedText } from "../../lib/recipe/recipe-file";
import type { Library } from "../../lib/recipe/recipe-store";
import type { Sample } from "../../lib/recipe/sample";
import { withToast } from "../feedback";
import { SaveFileForm } from "../forms/save-file-form";
import { ImportForm } from "./import-form";
import { NameForm } from "./name-form";
import { StepList } from "./step-list";

interface LibraryActionsProps {
  library: Library;
  sample: Sample;
  reload(): void;
}

/** The actions that need no recipe to be selected. */
export function LibraryActions({ library, sample, reload }: LibraryActionsProps): ReactElement {
  const { push } = useNavigation();
  const removedNames = [...new Set(library.removed.map(({ name }) => name))];

  function editNew(name: string): void {
    reload();
    push(<StepList name={name} sample={sample} onChange={reload} />);
  }

  async function restore(name: string): Promise<string> {
    await restoreRecipe(name);
    reload();
    return `Restored ${name}`;
  }

  return (
    <ActionPanel.Section title="All Recipes">
      <Action.Push
        title="Create Recipe"
        icon={Icon.Plus}
        shortcut={Keyboard.Shortcut.Common.New}
        target={<NameForm title="Create Recipe" save={(name) => createRecipe(name, [])} onSaved={editNew} />}
      />
      <Action.Push
        title="Import Recipes"
        icon={Icon.Download}
        shortcut={{ modifiers: ["cmd"], key: "i" }}
        target={<ImportForm onImported={reload} />}
      />
      {library.recipes.length > 0 && <ExportAction />}
      {removedNames.length > 0 && (
        <ActionPanel.Submenu title="Restore Recipe" icon={Icon.Undo} shortcut={{ modifiers: ["cmd"], key: "z" }}>
          {removedNames.map((name) => (
            <Action key={name} title={name} onAction={() => withToast(() => restore(name))} />
          ))}
        </ActionPanel.Submenu>
      )}
    </ActionPanel.Section>
  );
}

/** Exports the named recipe, or all of them. */
export function ExportAction({ name }: { name?: string }): ReactElement {
  const title = name === undefined ? "Export All Recipes" : "Export Recipe";
  const suggested = `~/Downloads/${name?.replace(/[/:]/g, "-") ?? "Recipes"}.json`;
  const content = (): Promise<string> => exportedText(name === undefined ? [] : [name]);

  return (
    <Action.Push
      title={title}
      icon={Icon.Upload}
      target={<SaveFileForm title={title} suggested={suggested} content={content} />}
    />
  );
}
