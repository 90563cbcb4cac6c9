import type { ReactElement } from "react";
import { LayoutForm } from "./ui/system/layout-form";

export default function SaveDesktopLayout(): ReactElement {
  return <LayoutForm />;
}
