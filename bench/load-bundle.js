// Prints the milliseconds that one bundle takes to load. Raycast has its API and React loaded before any command.
const { writeSync } = require("node:fs");
require("../test/raycast/preload");
require("react/jsx-runtime");

const start = process.hrtime.bigint();
require(process.argv[2]);
writeSync(1, String(Number(process.hrtime.bigint() - start) / 1e6));
