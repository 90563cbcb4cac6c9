import { type Application, getPreferenceValues } from "@raycast/api";

/** The app that the command's settings name, as `--app` would take it. Undefined leaves the choice to the helper. */
export function preferredApp(): string | undefined {
  const { app, otherApp } = getPreferenceValues<{ app: string; otherApp?: Application }>();
  return app === "automatic" ? otherApp?.path : app;
}
