import type { ReactElement } from "react";
import { DomainList } from "./ui/pref/domain-list";

export default function BrowseScriptPrefs(): ReactElement {
  return <DomainList />;
}
