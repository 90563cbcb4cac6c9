import { Form, List } from "@raycast/api";
import type { ReactElement } from "react";
import { ErrorView } from "./ui/error-view";
import { readInput } from "./ui/input";
import { FindForm } from "./ui/search/find-form";
import { HistoryAction } from "./ui/search/history-list";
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
