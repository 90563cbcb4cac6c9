import type { ReactElement } from "react";
import { PairList } from "./ui/sync/pair-list";

export default function SyncFolders(): ReactElement {
  return <PairList />;
}
