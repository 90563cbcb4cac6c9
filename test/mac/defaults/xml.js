// XML as macOS reads and writes it: a CR or a control character stands as it is, and a date has whole seconds.
const EPOCH = Date.UTC(2001, 0, 1);
const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

const unescape = (text) =>
  text.replace(/&(#?)(\w+);/g, (_, isCode, name) => (isCode ? String.fromCodePoint(`0${name}`) : ENTITIES[name]));
const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

const PARSERS = {
  key: unescape,
  string: unescape,
  integer: BigInt,
  real: (text) => Number(text.replace("infinity", "Infinity")),
  data: (text) => Buffer.from(text, "base64"),
  true: () => undefined,
  false: () => undefined,
  date(text) {
    if (!/^[\d-]{10}T[\d:]{8}Z$/.test(text)) throw new Error("Could not interpret <date>");
    return (Date.parse(text) - EPOCH) / 1000;
  },
};

function readXml(xml) {
  const tags = [...xml.matchAll(/<(?!plist|\/plist)(\/?)(\w+)(\/?)>([^<]*)/g)];

  function value() {
    const [, , tag, isEmpty, text] = tags.shift();
    const members = [];
    while (!isEmpty && !tags[0][1]) members.push(value());
    if (!isEmpty) tags.shift();

    if (tag === "array") return [tag, members];
    if (tag !== "dict") return [tag, PARSERS[tag](isEmpty ? "" : text)];
    return [tag, members.flatMap(([, key], index) => (index % 2 ? [] : [[key, members[index + 1]]]))];
  }
  return value();
}

const PRINTERS = {
  string: escape,
  integer: String,
  real: (value) => (Object.is(value, -0) ? "-0.0" : String(value).toLowerCase()),
  data: (value) => value.toString("base64"),
  date: (value) => new Date(EPOCH + Math.floor(value) * 1000).toISOString().replace(".000", ""),
  array: (items) => items.map(element).join("\n"),
  dict: (entries) => entries.map(([key, value]) => `<key>${escape(key)}</key>\n${element(value)}`).join("\n"),
};

function element([tag, content]) {
  const text = PRINTERS[tag]?.(content);
  return text ? `<${tag}>${text}</${tag}>` : `<${tag}/>`;
}

const writeXml = (root) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<plist version="1.0">\n${element(root)}\n</plist>\n`;

module.exports = { readXml, writeXml };
