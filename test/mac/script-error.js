/** An error as an app or osascript raises it. Its text is in German, so that nothing can depend on the wording. */
function scriptError(errorNumber, message = "Es ist ein Fehler aufgetreten.") {
  return Object.assign(new Error(message), { errorNumber });
}

/** Fails as macOS does when the user has refused Automation: mac.set("automation", { denied: ["Finder"] }). */
function checkAutomation(mac, app) {
  if (mac.get("automation", { denied: [] }).denied.includes(app)) {
    throw scriptError(-1743, `Keine Berechtigung zum Senden von Apple-Events an ${app}.`);
  }
}

module.exports = { checkAutomation, scriptError };
