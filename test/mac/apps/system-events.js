// System Events, as far as pasting needs it. The log "pastes" holds what the front app found on the clipboard at each
// Command-V, as items of { type: text }. mac.set("system-events", …) takes `isAccessibilityDenied`, and
// `copiesAfterPaste`, a text that the user copies straight afterwards.
const { openPasteboard } = require("../pasteboard");
const { checkAutomation, scriptError } = require("../script-error");

module.exports = {
  names: ["System Events", "com.apple.systemevents"],
  create({ mac }) {
    const { isAccessibilityDenied = false, copiesAfterPaste } = mac.get("system-events", {});

    return {
      uiElementsEnabled() {
        checkAutomation(mac, "System Events");
        return !isAccessibilityDenied;
      },

      keystroke(key, { using } = {}) {
        checkAutomation(mac, "System Events");
        if (isAccessibilityDenied) throw scriptError(1002, "osascript darf keine Tastatureingaben senden.");
        if (key !== "v" || String(using) !== "command down") throw new Error("The simulated Mac knows only Command-V.");

        const board = openPasteboard(mac);
        const asText = (item) => Object.fromEntries(item.map(([type, bytes]) => [type, String(bytes)]));
        mac.record("pastes", board.items().map(asText));
        if (copiesAfterPaste) board.copy([{ "public.utf8-plain-text": copiesAfterPaste }]);
      },
    };
  },
};
