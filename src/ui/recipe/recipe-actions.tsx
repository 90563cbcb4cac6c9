import { Action, ActionPanel, Icon, Keyboard, useNavigation } from "@raycast/api";
import { createDeeplink } from "@raycast/utils";
import type { ReactElement } from "react";
import { OsaxError } from "../../lib/errors";
import { textSource } from "../../lib/files/source";
import { createRecipe, deleteRecipe, moveRecipe, renameRecipe } from "../../lib/recipe/edit-recipes";
import type { Recipe } from "../../lib/recipe/recipe";
import type { Sample } from "../../lib/recipe/sample";
import { callOf } from "../../operations/operation";
import { resolveRecipe, runRecipe } from "../../operations/recipe/resolve";
import { runRecipeOperation } from "../../operations/recipe/run";
import { readsInput } from "../../operations/recipe/steps";
import { runOperation } from "../../operations/run";
import { ResultActions, ScriptActions } from "../actions/result-actions";
import { confirmDestructive, withProgress, withToast } from "../feedback";
import { OutcomeView } from "../operation/outcome-view";
import { callOn, type TextInput } from "../text-input";
import { ExportAction } from "./library-actions";
import { MoveActions } from "./move-actions";
import { NameForm } from "./name-form";
import { StepList } from "./step-list";

interface RecipeActionsProps {
  recipe: Recipe;
  input?: TextInput;
  sample: Sample;
  reload(): void;
}

export function RecipeActions({ recipe: { name, steps }, input, sample, reload }: RecipeActionsProps): ReactElement {
  const { push } = useNavigation();
  const { Duplicate, Edit, Remove, ToggleQuickLook } = Keyboard.Shortcut.Common;
  const bareCall = callOf(runRecipeOperation, { name });
  const call = input?.text ? callOn(bareCall, input) : bareCall;

  async function wholeInput(): Promise<string> {
    if (input?.text || !readsInput((await resolveRecipe(name)).links[0])) return input?.text ?? "";
    throw new OsaxError("There is no text to run it on. Select or copy some, and open this command again.");
  }

  async function showResult({ signal }: { signal: AbortSignal }): Promise<void> {
    const warnings: string[] = [];
    const warn = (message: string): void => void warnings.push(message);
    const outcome = await runOperation(bareCall, { input: textSource(await wholeInput()), warn, signal });
    push(<OutcomeView call={call} outcome={outcome} warnings={warnings} />);
  }

  async function remove(): Promise<string | void> {
    const message = "Its quicklinks will stop working. It can be restored from the action panel.";
    if (!(await confirmDestructive(`Delete ${name}?`, message, "Delete"))) return;

    await deleteRecipe(name);
    reload();
    return `Deleted ${name}`;
  }

  return (
    <>
      {steps.length > 0 && <ResultActions text={async () => runRecipe(name, await wholeInput(), { warn() {} })} />}
      <Action.Push
        title="Edit Steps"
        icon={Icon.Pencil}
        shortcut={Edit}
        target={<StepList name={name} sample={sample} onChange={reload} />}
      />
      <Action
        title="Show Result"
        icon={Icon.Eye}
        shortcut={ToggleQuickLook}
        onAction={() => withProgress(`Running ${name}`, showResult)}
      />
      <Action.CreateQuicklink
        title="Create Quicklink for a Hotkey"
        shortcut={{ modifiers: ["cmd"], key: "l" }}
        quicklink={{ name: `Run ${name}`, link: createDeeplink({ command: "run-recipe", context: { recipe: name } }) }}
      />
      <ActionPanel.Section title="Recipe">
        <Action.Push
          title="Rename Recipe"
          icon={Icon.TextInput}
          shortcut={{ modifiers: ["cmd", "shift"], key: "e" }}
          target={
            <NameForm
              title="Rename Recipe"
              name={name}
              note="Quicklinks and scripts that use the old name will stop working."
              save={(newName) => renameRecipe(name, newName)}
              onSaved={reload}
            />
          }
        />
        <Action.Push
          title="Duplicate Recipe"
          icon={Icon.Duplicate}
          shortcut={Duplicate}
          target={
            <NameForm
              title="Duplicate Recipe"
              name={`${name} Copy`}
              save={(newName) => createRecipe(newName, steps)}
              onSaved={reload}
            />
          }
        />
        <MoveActions move={(offset) => withToast(() => moveRecipe(name, offset).then(() => void reload()))} />
        <ExportAction name={name} />
        <Action
          title="Delete Recipe"
          icon={Icon.Trash}
          style={Action.Style.Destructive}
          shortcut={Remove}
          onAction={() => withToast(remove)}
        />
      </ActionPanel.Section>
      <ScriptActions call={call} />
    </>
  );
}
