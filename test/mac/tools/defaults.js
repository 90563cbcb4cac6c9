// Keeps each domain where macOS does, as a binary file in ~/Library/Preferences. The part "defaults" sets `macOS` (27
// has new error wordings), `protectedDomains`, and `ignoredDomains`, whose writes succeed and are then lost.
const { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { readBinary, writeBinary } = require("../defaults/binary");
const { readXml, writeXml } = require("../defaults/xml");

const logged = (message) => ({ status: 1, stderr: `2026-01-15 09:41:00.000 defaults[501:1234] ${message}\n` });
const parse = (bytes) => (bytes.toString("latin1", 0, 6) === "bplist" ? readBinary(bytes) : readXml(String(bytes)));
const sorted = (entries) => ["dict", [...entries].sort(([first], [second]) => (first < second ? -1 : 1))];

const FLAGS = {
  "-string": (word) => ["string", word],
  "-int": (word) => ["integer", BigInt(word)],
  "-float": (word) => ["real", Math.fround(word)],
  "-data": (word) => ["data", Buffer.from(word, "hex")],
  "-bool": (word) => [{ true: "true", yes: "true", false: "false", no: "false" }[word.toLowerCase()]],
};

/** A value without a flag is read as a property list, so plain text in parentheses becomes an array. */
function untyped(word) {
  if (/^<[?a-z]/.test(word)) return readXml(word);
  if (/^\(.*\)$/s.test(word)) return ["array", word.slice(1, -1).split(/,\s*/).map(FLAGS["-string"])];
  if (/[(){};"]/.test(word)) throw new Error("Not a property list");
  return ["string", word];
}

/** What `read` prints, which loses types and escapes whatever is not ASCII. */
function described([tag, content]) {
  const escape = (code) => (code < 256 ? `\\${code.toString(8)}` : `\\u${code.toString(16).padStart(4, "0")}`);
  if (tag === "string") return content.replace(/[\u0080-\uffff]/g, (character) => escape(character.charCodeAt(0)));
  if (tag === "data") return `{length = ${content.length}, bytes = 0x${content.toString("hex", 0, 8)}}`;
  if (tag === "date")
    return new Date(Date.UTC(2001, 0, 1, 0, 0, content)).toISOString().replace(/T(.*)\..*/, " $1 +0000");
  if (tag === "array") return `(\n${content.map((item) => `    ${described(item)}`).join(",\n")}\n)`;
  if (tag === "dict") return `{\n${content.map(([key, value]) => `    ${key} = ${described(value)};\n`).join("")}}`;
  return { true: "1", false: "0" }[tag] ?? String(content);
}

function run({ mac, args: [verb, domain, key, ...rest], env, readInput }) {
  const { macOS = 15, protectedDomains = [], ignoredDomains = [] } = mac.get("defaults", {});
  const folder = join(env.HOME, "Library/Preferences");
  const files = existsSync(folder) ? readdirSync(folder) : [];
  const names = files.filter((name) => /^[^.].*\.plist$/.test(name)).map((name) => name.slice(0, -6));

  function fileOf(name) {
    if (name.startsWith("/")) return name.replace(/(\.plist)?$/, ".plist");
    return join(folder, `${["-g", "NSGlobalDomain"].includes(name) ? ".GlobalPreferences" : name}.plist`);
  }

  /** A damaged file counts as a missing one. */
  function load(name = domain) {
    try {
      return new Map(parse(readFileSync(fileOf(name)))[1]);
    } catch {
      return new Map();
    }
  }

  function save(entries) {
    if (protectedDomains.includes(domain)) return logged(`Could not write domain ${domain}; exiting`);
    if (ignoredDomains.includes(domain)) return {};
    mkdirSync(dirname(fileOf(domain)), { recursive: true });
    return writeFileSync(fileOf(domain), writeBinary(sorted(entries)));
  }

  function withValue(use) {
    const entries = load();
    const value = key === undefined && entries.size > 0 ? sorted(entries) : entries.get(key);
    if (value) return use(value, entries);
    if (macOS < 27) return logged(`\nThe domain/default pair of (${domain}, ${key}) does not exist`);

    const problem =
      entries.size > 0 ? `Could not find key '${key}' in domain '${domain}'.` : `Domain '${domain}' not found.`;
    return { status: 1, stderr: `Error: ${problem}\n` };
  }

  function found(name) {
    const has = (text) => text.toLowerCase().includes(domain.toLowerCase());
    const entries = [...load(name)].filter(([key, value]) => has(`${name} ${key} ${described(value)}`));
    const title = name === "-g" ? "Apple Global Domain" : name;
    return entries.length > 0
      ? `Found ${entries.length} keys in domain '${title}': ${described(sorted(entries))}\n`
      : "";
  }

  const typeNames = { real: "float", true: "boolean", false: "boolean", dict: "dictionary" };
  const verbs = {
    domains: () => ({ stdout: `${names.join(", ")}\n` }),
    find: () => ({ stdout: ["-g", ...names].map(found).join("") }),
    read: () => withValue((value) => ({ stdout: `${described(value)}\n` })),
    "read-type": () => withValue(([tag]) => ({ stdout: `Type is ${typeNames[tag] ?? tag}\n` })),
    delete: () => withValue((_, entries) => save([...entries].filter(([name]) => key !== undefined && name !== key))),
    import: () => save(new Map([...load(), ...parse(key === "-" ? readInput() : readFileSync(key))[1]])),
    export: () =>
      key === "-" ? { stdout: writeXml(sorted(load())) } : writeFileSync(key, writeBinary(sorted(load()))),
    write() {
      if (rest.length === 0) return save(readXml(key)[1]);
      const value = rest.length === 1 ? untyped(rest[0]) : FLAGS[rest[0]](rest[1]);
      return value[0]
        ? save(load().set(key, value))
        : { status: 255, stderr: "Command line interface to a user's defaults.\n" };
    },
  };

  try {
    return verbs[verb]();
  } catch {
    return logged(`Could not parse: ${rest.at(-1) ?? key}.  Try single-quoting it.`);
  }
}

module.exports = { paths: ["/usr/bin/defaults", "defaults"], run };
