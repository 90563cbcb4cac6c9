import type { LaunchProps } from "@raycast/api";
import type { ReactElement } from "react";
import { ColorList } from "./ui/system/color-list";

export default function PickColor(props: LaunchProps<{ arguments: Arguments.PickColor }>): ReactElement {
  return <ColorList argument={props.arguments.color} />;
}
