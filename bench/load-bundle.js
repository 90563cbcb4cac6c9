// Prints the milliseconds that one bundle takes to load. Raycast has its API and React loaded before any command.
const { writeSync } = require("node:fs");
const Module = require("node:module");
const api = require("../test/raycast/api");
require("react/jsx-runtime");

const load = Module._load;
Module._load = (request, ...rest) => (request === "@raycast/api" ? api : load(request, ...rest));

const start = process.hrtime.bigint();
require(process.argv[2]);
writeSync(1, String(Number(process.hrtime.bigint() - start) / 1e6));
