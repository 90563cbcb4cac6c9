import { Action, ActionPanel, Form, Icon, useNavigation } from "@raycast/api";
import { useForm } from "@raycast/utils";
import type { ReactElement } from "react";
import { findPattern } from "../../lib/date/find-writer";
import { strptime } from "../../lib/date/strptime";
import { explain } from "../../lib/errors";

interface InputPatternFormProps {
  from: string;
  onChange(from: string): void;
}

/** Asks for the strptime pattern that the input is in. */
export function InputPatternForm({ from, onChange }: InputPatternFormProps): ReactElement {
  const { pop } = useNavigation();
  const { handleSubmit, itemProps, setValidationError } = useForm<{ from: string }>({
    initialValues: { from },
    async onSubmit(values) {
      const typed = values.from.trim();
      try {
        if (typed !== "") strptime(await findPattern(typed));
        onChange(typed);
        pop();
      } catch (error) {
        setValidationError("from", explain(error).message);
      }
    },
  });

  return (
    <Form
      navigationTitle="Set Input Pattern"
      actions={
        <ActionPanel>
          <Action.SubmitForm title="Use Pattern" icon={Icon.Checkmark} onSubmit={handleSubmit} />
        </ActionPanel>
      }
    >
      <Form.TextField title="Input Pattern" placeholder="%d/%m/%Y %H:%M" {...itemProps.from} />
      <Form.Description text="A strptime pattern, or the name of a saved one. Leave it empty to read any known form." />
    </Form>
  );
}
