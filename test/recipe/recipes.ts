import { addRecipes } from "../../src/lib/recipe/edit-recipes";
import { savedRecipes } from "../../src/lib/recipe/recipe-store";

export const step = (operation: string, args = {}) => ({ operation, args });

/** Stores a recipe unchecked, as an edit of the file by hand would. */
export const givenRecipe = (name: string, ...steps) => addRecipes([{ name, steps }], { replace: true });

export const savedSteps = async () =>
  Object.fromEntries((await savedRecipes()).map(({ name, steps }) => [name, steps]));
