// The process that stands in for a macOS tool. A tool's `run` returns { stdout, stderr, status }, all optional.
const { readFileSync } = require("node:fs");
const { toolFor } = require("./parts");
const { openMac } = require("./state");

const [folder, path, ...args] = process.argv.slice(2);
const call = { mac: openMac(folder), path, args, env: process.env, readInput: () => readFileSync(0) };

Promise.resolve(toolFor(path).run(call)).then(({ stdout = "", stderr = "", status = 0 } = {}) => {
  process.stdout.write(stdout);
  process.stderr.write(stderr);
  process.exitCode = status;
});
