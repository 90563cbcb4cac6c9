import type { ReactElement } from "react";
import { PrefForm } from "./ui/pref/pref-form";

export default function StoreScriptPref(): ReactElement {
  return <PrefForm />;
}
