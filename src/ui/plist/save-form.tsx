import { Form, useNavigation } from "@raycast/api";
import { useForm } from "@raycast/utils";
import { existsSync } from "node:fs";
import { basename } from "node:path";
import type { ReactElement } from "react";
import { quoted } from "../../lib/errors";
import { abbreviateHome } from "../../lib/home";
import { FORMAT_NAMES, PLIST_FORMATS, type PlistFormat } from "../../lib/plist/document";
import { unarchived } from "../../lib/plist/packed";
import { saveFile } from "../../lib/plist/plist-file";
import { isArchive } from "../../lib/plist/read-archive";
import type { PlistSession } from "../../lib/plist/session";
import { asArchive } from "../../lib/plist/write-archive";
import { confirmDestructive, fieldCheck, withToast } from "../feedback";
import { fullPath } from "../typed-path";
import { SavingForm } from "./value-forms";

interface SaveValues {
  file: string;
  format: string;
  archives: boolean;
}

/** Writes the whole list in a chosen format, and goes on with that file. */
export function SaveForm({ session, open }: { session: PlistSession; open(path: string): void }): ReactElement {
  const { pop } = useNavigation();
  const { handleSubmit, itemProps } = useForm<SaveValues>({
    initialValues: {
      file: session.path === undefined ? "~/Desktop/Untitled.plist" : abbreviateHome(session.path),
      format: PLIST_FORMATS.find((format) => format === session.document.format) ?? "xml",
      archives: isArchive(session.value),
    },
    validation: { file: fieldCheck(fullPath) },
    onSubmit: ({ file, format, archives }) =>
      withToast(async () => {
        const path = fullPath(file);
        const name = quoted(basename(path));
        const warning = "The file is written afresh, without comments. This cannot be undone.";
        if (existsSync(path) && !(await confirmDestructive(`Replace ${name}?`, warning, "Replace"))) return undefined;

        await saveFile(path, (archives ? asArchive : unarchived)(session.value), format as PlistFormat);
        pop();
        open(path);
        return `Saved ${name}`;
      }),
  });

  return (
    <SavingForm title="Convert or Save a Copy" onSubmit={handleSubmit}>
      <Form.TextField title="File" {...itemProps.file} />
      <Form.Dropdown title="Format" {...itemProps.format}>
        {PLIST_FORMATS.map((format) => (
          <Form.Dropdown.Item key={format} value={format} title={FORMAT_NAMES[format]} />
        ))}
      </Form.Dropdown>
      <Form.Checkbox label="Write as a keyed archive" {...itemProps.archives} />
    </SavingForm>
  );
}
