import { useState } from "react";
import type { OsaxError } from "../../lib/errors";
import { type Input, type InputOptions, readInput } from "../input";
import { useLoad } from "../use-load";

export interface TypedInput extends Pick<Input, "text" | "paths"> {
  origin: string;
  error?: OsaxError;
  isLoading: boolean;
  setText(text: string): void;
}

/** The text of a search bar that starts with the command's input. The Finder selection counts while it is empty. */
export function useTypedInput(options: InputOptions): TypedInput {
  const { data: input, error, isLoading } = useLoad(() => readInput(options));
  const [typed, setTyped] = useState<string>();

  const initial = input?.text.trim() ?? "";
  const text = typed ?? initial;
  const isTyped = text !== initial;
  return {
    text,
    paths: isTyped ? [] : (input?.paths ?? []),
    origin: isTyped || !input ? "Typed" : input.origin,
    error: isTyped ? undefined : error,
    isLoading,
    // Raycast reports the empty search bar as a change while the input is still being read.
    setText: (changed) => setTyped(changed === text ? typed : changed),
  };
}
