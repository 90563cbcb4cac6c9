import type { LaunchProps } from "@raycast/api";
import type { ReactElement } from "react";
import { AnalysisList } from "./ui/math/analysis-list";

export default function AnalyzeNumbers(props: LaunchProps<{ arguments: Arguments.AnalyzeNumbers }>): ReactElement {
  return <AnalysisList argument={props.arguments.numbers} />;
}
