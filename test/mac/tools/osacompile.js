// There is no AppleScript compiler here, so the "compiled" file is the source behind a compiled script's signature.
const { readFileSync, writeFileSync } = require("node:fs");

module.exports = {
  paths: ["/usr/bin/osacompile"],
  run({ args: [flag, output, source] }) {
    if (flag !== "-o") return { status: 2, stderr: "usage: osacompile\n" };
    writeFileSync(output, `FasdUAS ${readFileSync(source)}`);
  },
};
