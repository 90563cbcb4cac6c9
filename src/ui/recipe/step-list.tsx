import { Action, ActionPanel, Icon, Keyboard, List } from "@raycast/api";
import { type ReactElement, useState } from "react";
import { moved } from "../../lib/recipe/edit-recipes";
import type { Sample } from "../../lib/recipe/sample";
import { ErrorView } from "../error-view";
import { withToast } from "../feedback";
import { codeBlock } from "../markdown";
import { previewMarkdown } from "../operation/preview";
import { MoveActions } from "./move-actions";
import { OperationPicker } from "./operation-picker";
import { StepForm } from "./step-form";
import { useSteps } from "./use-steps";

interface StepListProps {
  name: string;
  sample: Sample;
  onChange(): void;
}

/** Edits a recipe's steps, and shows the sample after each. */
export function StepList({ name, sample, onChange }: StepListProps): ReactElement {
  const steps = useSteps(name, sample, onChange);
  const { data: rows = [], error, isLoading, change, undo } = steps;
  const [movedTo, setMovedTo] = useState<string>();
  const { Edit, New, Remove } = Keyboard.Shortcut.Common;

  async function move(index: number, offset: number): Promise<void> {
    if (!rows[index + offset]) return;
    await change((all) => moved(all, index, offset));
    setMovedTo(String(index + offset));
  }

  const commonActions = (
    <>
      <Action.Push
        title="Add Step"
        icon={Icon.Plus}
        shortcut={New}
        target={<OperationPicker steps={steps} index={rows.length} />}
      />
      {undo && (
        <Action
          title="Undo Change"
          icon={Icon.Undo}
          shortcut={{ modifiers: ["cmd"], key: "z" }}
          onAction={() => withToast(undo)}
        />
      )}
    </>
  );

  return (
    <List navigationTitle={name} isLoading={isLoading} isShowingDetail={rows.length > 0} selectedItemId={movedTo}>
      {error ? (
        <ErrorView title="Could Not Read the Recipe" error={error} />
      ) : (
        <List.EmptyView
          icon={Icon.Plus}
          title="No Steps"
          description="Press Enter to add one. Every change is saved at once."
          actions={<ActionPanel>{commonActions}</ActionPanel>}
        />
      )}
      {rows.map(({ step, call, line, preview }, index) => (
        <List.Item
          key={index}
          id={String(index)}
          icon={call ? Icon.Cog : Icon.Warning}
          title={`${index + 1}. ${call?.operation.title ?? step.operation}`}
          detail={<List.Item.Detail markdown={`${codeBlock(line, "sh")}\n\n${previewMarkdown(preview, sample)}`} />}
          actions={
            <ActionPanel>
              {call && (
                <Action.Push
                  title="Edit Step"
                  icon={Icon.Pencil}
                  shortcut={Edit}
                  target={<StepForm steps={steps} index={index} {...call} />}
                />
              )}
              {commonActions}
              <MoveActions move={(offset) => withToast(() => move(index, offset))} />
              <Action
                title="Remove Step"
                icon={Icon.Trash}
                style={Action.Style.Destructive}
                shortcut={Remove}
                onAction={() => withToast(() => change((all) => all.filter((_, place) => place !== index)))}
              />
            </ActionPanel>
          }
        />
      ))}
    </List>
  );
}
