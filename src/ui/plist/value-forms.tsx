import { Action, ActionPanel, Form, Icon, useNavigation } from "@raycast/api";
import { useForm } from "@raycast/utils";
import type { ReactElement, ReactNode } from "react";
import { checkKeyIsFree, insertValue, renameKey, setValue } from "../../lib/plist/edits";
import { placeName } from "../../lib/plist/key-path";
import { isDictionary, type PlistContainer, type PlistValue } from "../../lib/plist/value";
import { emptyText } from "../../lib/plist/value-text";
import { checkKey } from "../../lib/pref/edits";
import { fieldCheck } from "../feedback";
import { oneLine } from "../markdown";
import { type TypedText, typedTextOf, valueError, ValueFields, valueOf } from "../values/value-fields";
import { applyEdit, type Place } from "./place";

export function EditForm({ place, value }: { place: Place; value: PlistValue }): ReactElement {
  const { pop } = useNavigation();
  const initialValues = typedTextOf(value);
  const summary = `Set ${placeName(place.path)}`;

  const { handleSubmit, itemProps, values } = useForm<TypedText>({
    initialValues,
    validation: { value: (text): string | undefined => valueError(values.type, text) },
    async onSubmit(typed) {
      const isSame = typed.type === initialValues.type && typed.value === initialValues.value;
      if (isSame || (await applyEdit(place, summary, (root) => setValue(root, place.path, valueOf(typed), place))))
        pop();
    },
  });

  return (
    <SavingForm title={summary} onSubmit={handleSubmit}>
      <ValueFields type={itemProps.type} value={itemProps.value} />
    </SavingForm>
  );
}

interface AddFormProps {
  parent: Place;
  container: PlistContainer;
  /** Where the value goes in an array. */
  position: number;
}

export function AddForm({ parent, container, position }: AddFormProps): ReactElement {
  const { pop } = useNavigation();
  const entries = isDictionary(container) ? container : undefined;

  const { handleSubmit, itemProps, values } = useForm<TypedText & { key: string }>({
    initialValues: { key: "", type: "string", value: "" },
    validation: {
      key: entries && keyCheck((key) => checkKeyIsFree(entries, key)),
      value: (text): string | undefined => valueError(values.type, filledIn({ ...values, value: text ?? "" }).value),
    },
    async onSubmit(typed) {
      const path = [...parent.path, entries ? typed.key : position];
      const apply = (root: PlistValue): PlistValue => insertValue(root, path, valueOf(filledIn(typed)), parent);
      if (await applyEdit(parent, `Add ${placeName(path)}`, apply)) pop();
    },
  });

  return (
    <SavingForm title={`Add to ${placeName(parent.path)}`} onSubmit={handleSubmit}>
      {entries ? (
        <Form.TextField title="Key" {...itemProps.key} />
      ) : (
        <Form.Description title="Position" text={String(position)} />
      )}
      <ValueFields type={itemProps.type} value={itemProps.value} />
    </SavingForm>
  );
}

export function RenameForm({ place, oldKey }: { place: Place; oldKey: string }): ReactElement {
  const { pop } = useNavigation();
  const summary = `Rename ${placeName(place.path)}`;
  const renamed = (root: PlistValue, key: string): PlistValue => renameKey(root, place.path, key, place);

  const { handleSubmit, itemProps } = useForm<{ key: string }>({
    initialValues: { key: oldKey },
    validation: { key: keyCheck((key) => renamed(place.session.value, key)) },
    async onSubmit({ key }) {
      if (key === oldKey || (await applyEdit(place, summary, (root) => renamed(root, key)))) pop();
    },
  });

  return (
    <SavingForm title={summary} onSubmit={handleSubmit}>
      <Form.TextField title="New Name" {...itemProps.key} />
    </SavingForm>
  );
}

interface SavingFormProps<Values extends Form.Values> {
  title: string;
  onSubmit(values: Values): void;
  children: ReactNode;
}

export function SavingForm<Values extends Form.Values>({
  title,
  onSubmit,
  children,
}: SavingFormProps<Values>): ReactElement {
  return (
    <Form
      navigationTitle={oneLine(title)}
      actions={
        <ActionPanel>
          <Action.SubmitForm title="Save" icon={Icon.SaveDocument} onSubmit={onSubmit} />
        </ActionPanel>
      }
    >
      {children}
    </Form>
  );
}

function keyCheck(check: (key: string) => unknown): (key: string | undefined) => string | undefined {
  return fieldCheck((key: string) => {
    checkKey(key);
    check(key);
  });
}

function filledIn({ type, value }: TypedText): TypedText {
  return { type, value: value || (emptyText(type) ?? "") };
}
