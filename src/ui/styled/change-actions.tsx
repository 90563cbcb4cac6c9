import { Action, Icon, Keyboard } from "@raycast/api";
import type { ReactElement } from "react";

interface MoveActionsProps<Item> {
  items: Item[];
  index: number;
  onMove(reordered: Item[]): void;
}

export function MoveActions<Item>({ items, index, onMove }: MoveActionsProps<Item>): ReactElement {
  const moveTo = (place: number) => () => onMove(items.with(index, items[place]).with(place, items[index]));
  const { MoveUp, MoveDown } = Keyboard.Shortcut.Common;

  return (
    <>
      {index > 0 && <Action title="Move Earlier" icon={Icon.ArrowUp} shortcut={MoveUp} onAction={moveTo(index - 1)} />}
      {index < items.length - 1 && (
        <Action title="Move Later" icon={Icon.ArrowDown} shortcut={MoveDown} onAction={moveTo(index + 1)} />
      )}
    </>
  );
}

interface ChangeActionProps {
  title: string;
  onAction(): void;
}

export function DeleteAction(props: ChangeActionProps): ReactElement {
  return (
    <Action {...props} icon={Icon.Trash} style={Action.Style.Destructive} shortcut={Keyboard.Shortcut.Common.Remove} />
  );
}

export function UndoAction(props: ChangeActionProps): ReactElement {
  return <Action {...props} icon={Icon.Undo} shortcut={{ modifiers: ["cmd"], key: "z" }} />;
}
