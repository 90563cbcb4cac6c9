import { Action, Icon } from "@raycast/api";
import type { ReactElement } from "react";
import { RecipeList } from "./recipe-list";

interface RunRecipeActionProps {
  /** What the text is, such as "12 Files". */
  origin: string;
  text(): string | Promise<string>;
}

/** Lets any view pass its result to a recipe of the user's choice. It brings the whole catalog into the bundle. */
export function RunRecipeAction({ origin, text }: RunRecipeActionProps): ReactElement {
  return (
    <Action.Push
      title="Run Recipe"
      icon={Icon.Wand}
      shortcut={{ modifiers: ["cmd", "shift"], key: "r" }}
      target={<RecipeList readInput={async () => ({ origin, text: await text() })} />}
    />
  );
}
