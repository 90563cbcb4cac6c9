// Runs one built command, and prints as JSON what it showed, the files that it opened and its peak memory.
const fs = require("node:fs");
const { join } = require("node:path");
require("../test/mac/preload");
require("../test/raycast/preload");
const { startCommand } = require("../test/raycast/start-command");

const opened = [];
for (const owner of [fs, fs.promises]) {
  for (const name of ["open", "openSync", "readFile", "readFileSync"].filter((candidate) => owner[candidate])) {
    const original = owner[name];
    owner[name] = (path, ...rest) => {
      opened.push(String(path));
      return original(path, ...rest);
    };
  }
}

// The system's own peak starts at that of the parent process, so memory is sampled.
let peak = 0;
const sample = () => (peak = Math.max(peak, process.memoryUsage.rss()));
setInterval(sample, 5).unref();

async function main(name, context = "{}") {
  const screen = await startCommand(name, () => require(join(__dirname, "../dist", `${name}.js`)), {
    launchContext: JSON.parse(context),
  });
  const shown = screen.titles?.().join(", ") ?? screen.host.huds[0] ?? screen.toast();
  screen.close();
  fs.writeSync(1, JSON.stringify({ shown, opened, peakMegabytes: Math.round(sample() / 1024 ** 2) }));
}

main(...process.argv.slice(2));
