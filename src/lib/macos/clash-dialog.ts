import { runJxa } from "./jxa";
import { requireMac } from "./platform";

const CHOICES = { Replace: "replace", Skip: "skip", "Keep Both": "keep-both" } as const;
const TIMEOUT = 60 * 60 * 1000;

const ASK = `
function main({ question, message, buttons }) {
  const app = Application.currentApplication();
  app.includeStandardAdditions = true;
  app.activate();
  return app.displayAlert(question, { message, buttons, defaultButton: buttons.length }).buttonReturned;
}`;

export async function askAboutClash({ to }: { to: string }): Promise<(typeof CHOICES)[keyof typeof CHOICES]> {
  requireMac("Asking about a name that is taken");
  const alert = {
    question: `“${to}” already exists.`,
    message: "A replaced item goes to the Trash.",
    buttons: Object.keys(CHOICES),
  };
  return CHOICES[await runJxa<keyof typeof CHOICES>(ASK, alert, { timeout: TIMEOUT })];
}
