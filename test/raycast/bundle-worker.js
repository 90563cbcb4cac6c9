const Module = require("node:module");
const { parentPort, workerData } = require("node:worker_threads");
require("../mac/preload");
const api = require("./api");
const { startCommand } = require("./start-command");

const load = Module._load;
Module._load = (request, ...rest) => (request === "@raycast/api" ? api : load(request, ...rest));

async function main({ name, bundle, options, steps, data }) {
  const screen = await startCommand(name, () => require(bundle), options);
  const result = await (0, eval)(`(${steps})`)(screen, data);
  screen.close();
  parentPort.postMessage(JSON.stringify({ result }));
}

main(workerData);
