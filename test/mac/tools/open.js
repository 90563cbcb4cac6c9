// Notes what an app was given in the log "opened", as { app, documents, args, env }.
const { existsSync } = require("node:fs");
const { parseArgs } = require("node:util");
const { applications, findApplication } = require("../applications");

const REFUSES_FOLDERS = ["Alacritty", "Tabby", "WezTerm"];
const OPTIONS = {
  application: { type: "string", short: "a" },
  bundle: { type: "string", short: "b" },
  new: { type: "boolean", short: "n" },
  reveal: { type: "boolean", short: "R" },
};

const failure = (message) => ({ status: 1, stderr: `${message}\n` });

module.exports = {
  paths: ["/usr/bin/open"],
  run({ mac, args: words, env }) {
    const end = words.includes("--args") ? words.indexOf("--args") : words.length;
    const { values, positionals: documents } = parseArgs({
      args: words.slice(0, end),
      options: OPTIONS,
      allowPositionals: true,
    });

    const wanted = values.application ?? values.bundle;
    const app = wanted && findApplication(mac, wanted);
    if (wanted && !app) return failure(`Unable to find application named '${wanted}'`);

    const missing = documents.find((document) => !URL.canParse(document) && !existsSync(document));
    if (missing) return failure(`The file ${missing} does not exist.`);
    if (documents.length > 0 && REFUSES_FOLDERS.includes(app?.name)) return failure(`${app.name} cannot open folders.`);

    // Arguments and environment reach only an instance that is starting.
    const isStarting = values.new || !applications(mac).running.includes(app?.bundleId);
    mac.record("opened", { app: app?.name, documents, ...(isStarting && { args: words.slice(end + 1), env }) });
    return {};
  },
};
