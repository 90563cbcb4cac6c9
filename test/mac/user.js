// The person at the simulated Mac. Every dialog is noted in the log "dialogs", and is answered as
// mac.set("user", …) says: { cancels }, { isAway }, { button }, { color }, { paths }, { menuIndex }, or
// { hangs } for a dialog that stays up until its process is killed. By default they accept what is offered.
const { scriptError } = require("./script-error");

function ask(mac, dialog) {
  mac.record("dialogs", { ...dialog, pid: process.pid });
  const answer = mac.get("user", {});
  if (answer.hangs) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30_000);
  return answer;
}

/** For the dialogs that report cancelling as an error. */
function askOrCancel(mac, dialog) {
  const answer = ask(mac, dialog);
  if (answer.cancels) throw scriptError(-128, "Von Benutzer:in abgebrochen.");
  return answer;
}

module.exports = { ask, askOrCancel };
