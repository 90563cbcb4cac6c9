import type { LaunchProps } from "@raycast/api";
import type { ReactElement } from "react";
import { ChannelList } from "./ui/output/channel-list";
import { LineList } from "./ui/output/line-list";

export default function ShowScriptOutput({ launchContext }: LaunchProps): ReactElement {
  const channel: unknown = launchContext?.channel;
  return typeof channel === "string" ? <LineList name={channel} /> : <ChannelList />;
}
