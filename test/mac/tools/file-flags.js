// chflags, and find's -flags test, which Linux lacks. A lock is noted by file number, so it follows its item. The
// disk does not enforce it: only the simulated tools and the Trash do.
const { spawnSync } = require("node:child_process");
const { lstatSync, readdirSync } = require("node:fs");
const { join } = require("node:path");

const treeOf = (path) =>
  lstatSync(path).isDirectory() ? [path, ...readdirSync(path).flatMap((name) => treeOf(join(path, name)))] : [path];

function chflags(mac, [option, flag, path]) {
  if (!["-h", "-R"].includes(option) || !["uchg", "nouchg"].includes(flag)) return { status: 1, stderr: "usage" };

  const numbers = (option === "-R" ? treeOf(path) : [path]).map((item) => lstatSync(item).ino);
  const others = mac.get("locked", []).filter((number) => !numbers.includes(number));
  mac.set("locked", flag === "uchg" ? [...others, ...numbers] : others);
}

function find(mac, [path, ...tests]) {
  if (tests.join(" ") !== "-flags +uchg -print0") return spawnSync("/usr/bin/find", [path, ...tests]);
  if (!lstatSync(path, { throwIfNoEntry: false }))
    return { status: 1, stderr: `find: ${path}: No such file or directory` };

  const locked = treeOf(path).filter((item) => mac.get("locked", []).includes(lstatSync(item).ino));
  return { stdout: locked.map((item) => `${item}\0`).join("") };
}

const TOOLS = { "/usr/bin/chflags": chflags, "/usr/bin/find": find };

module.exports = { paths: Object.keys(TOOLS), run: ({ mac, path, args }) => TOOLS[path](mac, args) };
