import { Action, ActionPanel, Form, Icon, useNavigation } from "@raycast/api";
import { useForm } from "@raycast/utils";
import { existsSync } from "node:fs";
import { basename } from "node:path";
import type { ReactElement } from "react";
import { abbreviateHome } from "../../lib/home";
import { type PlistFormat, writePlist } from "../../lib/plist/document";
import type { PrefLocation } from "../../lib/pref/location";
import { readExistingPrefs } from "../../lib/pref/read";
import { writeUserFile } from "../../lib/storage/user-file";
import { callOf } from "../../operations/operation";
import { exportPrefs } from "../../operations/pref/domains";
import { ScriptActions } from "../actions/result-actions";
import { confirmDestructive, fieldCheck, withToast } from "../feedback";
import { fullPath } from "../typed-path";

const FORMAT_TITLES: Record<PlistFormat, string> = { xml: "XML", binary: "Binary", json: "JSON" };

export function ExportForm({ location }: { location: PrefLocation }): ReactElement {
  const { pop } = useNavigation();
  const { handleSubmit, itemProps, values, setValue } = useForm<{ format: string; output: string }>({
    initialValues: { format: "xml", output: `~/Downloads/${basename(location.id, ".plist")}.plist` },
    validation: { output: fieldCheck(fullPath) },
    onSubmit: ({ format, output }) =>
      withToast(async () => {
        const path = fullPath(output);
        const content = writePlist(await readExistingPrefs(location), format as PlistFormat);
        const warning = "The file's present content will be lost.";
        if (existsSync(path) && !(await confirmDestructive(`Replace ${basename(path)}?`, warning, "Replace"))) return;

        await writeUserFile(path, content);
        pop();
        return `Exported to ${abbreviateHome(path)}`;
      }),
  });

  function changeFormat(format: string): void {
    setValue("format", format);
    setValue("output", values.output.replace(/\.(?:plist|json)$/, format === "json" ? ".json" : ".plist"));
  }

  return (
    <Form
      navigationTitle={`Export ${location.title}`}
      actions={
        <ActionPanel>
          <Action.SubmitForm title="Export Prefs" icon={Icon.Upload} onSubmit={handleSubmit} />
          <ScriptActions
            call={callOf(exportPrefs, { domain: location.id, to: values.format, output: values.output })}
          />
        </ActionPanel>
      }
    >
      <Form.Dropdown title="Format" {...itemProps.format} onChange={changeFormat}>
        {Object.entries(FORMAT_TITLES).map(([format, title]) => (
          <Form.Dropdown.Item key={format} value={format} title={title} />
        ))}
      </Form.Dropdown>
      <Form.TextField title="Save As" {...itemProps.output} />
    </Form>
  );
}
