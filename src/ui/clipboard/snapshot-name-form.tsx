import type { ReactElement } from "react";
import { showSuccess } from "../feedback";
import { NameForm, type NameFormProps } from "../forms/name-form";

const NOTE = "A snapshot with a name is never pruned, and Restore Clipboard finds it by that name.";

export function SnapshotNameForm(props: NameFormProps): ReactElement {
  return <NameForm placeholder="Signature" note={NOTE} onSaved={showSuccess} {...props} />;
}
