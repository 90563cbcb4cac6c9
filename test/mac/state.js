// A simulated Mac is a folder. Each part of it, such as Finder or the pasteboard, keeps its state there as JSON, so
// that the test and every process it starts see the same machine.
const { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");

function openMac(folder) {
  mkdirSync(folder, { recursive: true });
  const read = (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), "utf8") : undefined);

  return {
    folder,

    get(part, fallback) {
      const text = read(`${part}.json`);
      return text === undefined ? fallback : JSON.parse(text);
    },

    set(part, value) {
      const draft = join(folder, `${part}.${process.pid}.draft`);
      writeFileSync(draft, JSON.stringify(value));
      renameSync(draft, join(folder, `${part}.json`));
    },

    /** Notes something that happened, such as a window opening. */
    record(log, event) {
      appendFileSync(join(folder, `${log}.log`), `${JSON.stringify(event)}\n`);
    },

    /** What `record` noted. The log "processes" holds every process that the product started. */
    recorded(log) {
      return (read(`${log}.log`) ?? "")
        .split("\n")
        .filter(Boolean)
        .map((line) => JSON.parse(line));
    },
  };
}

module.exports = { openMac };
