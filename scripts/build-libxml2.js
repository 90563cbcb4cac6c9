// Bundles libxml2-wasm into one CommonJS file. The package awaits at its top level, which neither Raycast's bundler
// nor Jest accepts, so its code is wrapped in an async function.
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const esbuild = require("esbuild");

const root = join(__dirname, "..");
const library = join(root, "node_modules/libxml2-wasm/lib");
const outfile = join(root, "src/lib/xml/libxml2.generated.js");

// libxml2 prints XPath errors to its standard error as well as recording them.
const silence = {
  name: "silence",
  setup(build) {
    build.onResolve({ filter: /^\.\/libxml2raw\.mjs$/ }, () => ({ path: "loader", namespace: "silent" }));
    build.onLoad({ filter: /^loader$/, namespace: "silent" }, () => ({
      contents: `import load from "../lib/libxml2raw.mjs"; export default () => load({ stderr() {} });`,
      resolveDir: library,
    }));
  },
};

async function buildLibxml2() {
  const { outputFiles } = await esbuild.build({
    stdin: { contents: `import * as bindings from "./libxml2.mjs"; loaded = { ...bindings };`, resolveDir: library },
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20",
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "__filename" },
    banner: { js: "module.exports = async () => { let loaded;" },
    footer: { js: "return loaded; };" },
    plugins: [silence],
    write: false,
  });

  // An unchanged file is left alone, so that `ray develop` does not rebuild for it.
  const [{ text }] = outputFiles;
  if (!existsSync(outfile) || readFileSync(outfile, "utf8") !== text) writeFileSync(outfile, text);
}

module.exports = { buildLibxml2 };

if (require.main === module) buildLibxml2();
