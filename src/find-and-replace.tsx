import { Form, List } from "@raycast/api";
import type { ReactElement } from "react";
import { ErrorView } from "./ui/error-view";
import { FindForm } from "./ui/find/find-form";
import { HistoryAction } from "./ui/find/history-list";
import { readInput } from "./ui/input";
import { useLoad } from "./ui/use-load";

export default function FindAndReplace(): ReactElement {
  const { data: input, error } = useLoad(() => readInput({ takesFiles: true }));
  if (!error) return input ? <FindForm input={input} /> : <Form isLoading />;

  return (
    <List>
      <ErrorView title="Could Not Read the Input" error={error}>
        <HistoryAction />
      </ErrorView>
    </List>
  );
}
