const { readFileSync, writeFileSync } = require("node:fs");
const { fileURLToPath, pathToFileURL } = require("node:url");

module.exports = ({ objc, mac }) => {
  const { define, make, nil, stateOf, unsigned, unwrap, wrap } = objc;
  const attempt = (work, failure = nil) => {
    try {
      return work();
    } catch {
      return failure;
    }
  };
  const utf8 = (encoding) => {
    if (Number(encoding) !== 4) throw new Error("The simulated bridge knows only UTF-8.");
    return "utf8";
  };
  const js = (self) => self.value;

  objc.constant("NSUTF8StringEncoding", unsigned(4));

  define("NSNumber", { methods: { js, boolValue: (self) => Boolean(self.value) } });
  define("NSDictionary", { methods: { js, objectForKey: (self, key) => self.value[unwrap(key)] ?? nil } });

  define("NSString", {
    statics: {
      stringWithContentsOfFileEncodingError: (_, path, encoding, error) =>
        attempt(() => wrap(readFileSync(unwrap(path), utf8(encoding)))),
    },
    methods: {
      js,
      length: (self) => unsigned(self.value.length),
      dataUsingEncoding: (self, encoding) => make("NSData", { bytes: Buffer.from(self.value, utf8(encoding)) }),
    },
  });

  define("NSArray", {
    statics: {
      array: (name) => make(name, { value: [] }),
      arrayWithObject: (name, object) => make(name, { value: [wrap(object)] }),
    },
    methods: {
      js: (self) => [...self.value],
      count: (self) => unsigned(self.value.length),
      objectAtIndex(self, index) {
        if (!(index in self.value)) throw new Error(`index ${index} beyond bounds`);
        return self.value[index];
      },
    },
  });
  define("NSMutableArray", {
    parent: "NSArray",
    methods: { addObject: (self, object) => void self.value.push(objc.classOf(object) ? object : wrap(object)) },
  });

  define("NSData", {
    statics: {
      dataWithContentsOfFile: (_, path) => attempt(() => make("NSData", { bytes: readFileSync(unwrap(path)) })),
    },
    methods: {
      length: (self) => unsigned(self.bytes.length),
      isEqualToData: (self, other) => self.bytes.equals(stateOf(other).bytes),
      writeToFileAtomically: (self, path, atomically) => attempt(() => !writeFileSync(unwrap(path), self.bytes), false),
    },
  });

  define("NSURL", {
    statics: {
      fileURLWithPath: (_, path) => make("NSURL", { href: pathToFileURL(unwrap(path)).href }),
      URLWithString: (_, href) => (URL.canParse(unwrap(href)) ? make("NSURL", { href: unwrap(href) }) : nil),
    },
    methods: {
      absoluteString: (self) => wrap(self.href),
      // Finder copies files as references: mac.set("file-references", { "file:///.file/id=1.2": "/a/path" }).
      filePathURL(self) {
        if (!self.href.startsWith("file:///.file/")) return self.href.startsWith("file:") ? make("NSURL", self) : nil;
        const path = mac.get("file-references", {})[self.href];
        return path ? make("NSURL", { href: pathToFileURL(path).href }) : nil;
      },
      isFileURL: (self) => self.href.startsWith("file:"),
      path: (self) => attempt(() => wrap(fileURLToPath(self.href).replace(/(?<=.)\/$/s, ""))),
    },
  });
};
