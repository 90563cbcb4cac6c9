import type { ReactElement } from "react";
import { PlistEditor } from "./ui/plist/plist-editor";

export default function EditPropertyList(): ReactElement {
  return <PlistEditor />;
}
