// ESLint 9 reads only this file. The project's rules are in .eslintrc.json.
const { FlatCompat } = require("@eslint/eslintrc");
const raycast = require("@raycast/eslint-config");
const project = require("./.eslintrc.json");

module.exports = [...raycast.flat(), ...new FlatCompat({ baseDirectory: __dirname }).config(project)];
