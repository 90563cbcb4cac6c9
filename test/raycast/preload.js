// Outside Jest, makes a bundle's `require("@raycast/api")` give the fake.
const Module = require("node:module");
const api = require("./api");

const load = Module._load;
Module._load = (request, ...rest) => (request === "@raycast/api" ? api : load(request, ...rest));
