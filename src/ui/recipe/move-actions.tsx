import { Action, Icon, Keyboard } from "@raycast/api";
import type { ReactElement } from "react";

export function MoveActions({ move }: { move(offset: number): unknown }): ReactElement {
  const { MoveDown, MoveUp } = Keyboard.Shortcut.Common;
  return (
    <>
      <Action title="Move Earlier" icon={Icon.ArrowUp} shortcut={MoveUp} onAction={() => move(-1)} />
      <Action title="Move Later" icon={Icon.ArrowDown} shortcut={MoveDown} onAction={() => move(1)} />
    </>
  );
}
