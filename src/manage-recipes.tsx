import type { LaunchProps } from "@raycast/api";
import type { ReactElement } from "react";
import { RecipeList } from "./ui/recipe/recipe-list";

export default function ManageRecipes({ launchContext }: LaunchProps): ReactElement {
  return <RecipeList isHandedOver={launchContext?.isHandedOver === true} />;
}
