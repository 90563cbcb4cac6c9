import type { LaunchProps } from "@raycast/api";
import type { ReactElement } from "react";
import { ComposeList } from "./ui/styled/compose-list";

export default function ComposeStyledText(
  props: LaunchProps<{ arguments: Arguments.ComposeStyledText }>,
): ReactElement {
  return <ComposeList argument={props.arguments.text} />;
}
