import { Action, ActionPanel, Form, Icon } from "@raycast/api";
import type { ReactElement, ReactNode } from "react";

interface SubmitFormProps<Values> {
  title: string;
  submitTitle: string;
  onSubmit(values: Values): void | boolean | Promise<void | boolean>;
  children: ReactNode;
}

/** A form whose one action saves it. */
export function SubmitForm<Values extends Form.Values>(props: SubmitFormProps<Values>): ReactElement {
  const save = <Action.SubmitForm title={props.submitTitle} icon={Icon.SaveDocument} onSubmit={props.onSubmit} />;
  return (
    <Form navigationTitle={props.title} actions={<ActionPanel>{save}</ActionPanel>}>
      {props.children}
    </Form>
  );
}
