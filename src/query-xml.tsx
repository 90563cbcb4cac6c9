import type { LaunchProps } from "@raycast/api";
import type { ReactElement } from "react";
import { DocumentList } from "./ui/xml/document-list";

export default function QueryXml(props: LaunchProps<{ arguments: Arguments.QueryXml }>): ReactElement {
  return <DocumentList argument={props.arguments.location} />;
}
