import type { ReactElement } from "react";
import { RecipeList } from "./ui/recipe/recipe-list";
import { readTextInput } from "./ui/text-input";

export default function ManageRecipes(): ReactElement {
  return <RecipeList readInput={readTextInput} />;
}
