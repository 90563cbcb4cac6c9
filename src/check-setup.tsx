import type { ReactElement } from "react";
import { CheckList } from "./ui/setup/check-list";

export default function CheckSetup(): ReactElement {
  return <CheckList />;
}
