import { Action, ActionPanel, Icon, Keyboard, List } from "@raycast/api";
import { createDeeplink } from "@raycast/utils";
import type { ReactElement, ReactNode } from "react";
import type { Clock } from "../../lib/date/clock";
import type { DateForm } from "../../lib/date/forms";
import type { Call } from "../../operations/operation";
import { ResultActions } from "../actions/result-actions";
import { oneLine } from "../markdown";
import { PatternForm } from "./pattern-form";
import type { SavedForm, SavedPatterns } from "./use-saved-patterns";

interface FormItemProps {
  form: DateForm | SavedForm;
  clock: Clock;
  call: Call;
  patterns: SavedPatterns;
  /** The actions that every row has. */
  children: ReactNode;
}

/** A row with the date in one form. */
export function FormItem({ form, clock, call, patterns, children }: FormItemProps): ReactElement {
  const text = form.write(clock);
  const saved = "pattern" in form ? { name: form.name, pattern: form.pattern } : undefined;
  const link = createDeeplink({ command: "insert-date", context: { form: form.name } });
  const { Edit, New, Remove } = Keyboard.Shortcut.Common;

  return (
    <List.Item
      icon={saved ? Icon.Star : Icon.Calendar}
      title={oneLine(text)}
      subtitle={saved && oneLine(saved.pattern)}
      accessories={[{ text: form.title, tooltip: `--as ${form.name}` }]}
      actions={
        <ActionPanel>
          <ResultActions text={text} call={call} />
          <ActionPanel.Section title="Patterns">
            <Action.Push
              title="New Pattern"
              icon={Icon.Plus}
              shortcut={New}
              target={<PatternForm clock={clock} onSave={patterns.reload} />}
            />
            {saved && (
              <>
                <Action.Push
                  title="Edit Pattern"
                  icon={Icon.Pencil}
                  shortcut={Edit}
                  target={<PatternForm clock={clock} editing={saved} onSave={patterns.reload} />}
                />
                <Action
                  title="Delete Pattern"
                  icon={Icon.Trash}
                  style={Action.Style.Destructive}
                  shortcut={Remove}
                  onAction={() => patterns.remove(saved.name)}
                />
              </>
            )}
            {patterns.undoRemove && (
              <Action
                title="Undo Delete"
                icon={Icon.Undo}
                shortcut={{ modifiers: ["cmd"], key: "z" }}
                onAction={patterns.undoRemove}
              />
            )}
            <Action.CreateQuicklink
              title="Create Insert Date Quicklink"
              quicklink={{ name: `Insert Date: ${form.title}`, link }}
            />
          </ActionPanel.Section>
          {children}
        </ActionPanel>
      }
    />
  );
}
