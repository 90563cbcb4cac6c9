import { List } from "@raycast/api";
import type { ReactElement, ReactNode } from "react";
import type { TypedInput } from "./use-typed-input";

interface InputListProps {
  input: Pick<TypedInput, "text" | "setText">;
  placeholder: string;
  isLoading: boolean;
  navigationTitle?: string;
  children: ReactNode;
}

/** A list whose search bar is its input, and not a filter. */
export function InputList({ input, placeholder, ...props }: InputListProps): ReactElement {
  return (
    <List
      {...props}
      filtering={false}
      searchText={input.text}
      onSearchTextChange={input.setText}
      searchBarPlaceholder={placeholder}
    />
  );
}
