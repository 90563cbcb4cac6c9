import fc from "fast-check";
import { writePlist } from "../../src/lib/plist/document";
import { PlistDate, PlistUid } from "../../src/lib/plist/value";
import { testWith, toolOutput } from "../support/tools";
import { read, spelledOut, xmlValue } from "./values";

const python = (script: string, input?: Buffer) =>
  toolOutput("python3", ["-c", `import plistlib, sys\nfrom datetime import datetime\n${script}`], input);
const secondsAt = (iso: string) => (Date.parse(iso) - Date.UTC(2001, 0, 1)) / 1000;

const PYTHON_SAMPLE = String.raw`
sample = {"10": 1.0, "2": -0.0, "zero": 0.0, "one": 1, "yes": True, "__proto__": {}, "": "", "blank": " \t\n", "emoji": "😀é",
  "integers": [-2**63, -1, 255, 256, 65536, 2**32, 2**63 - 1, 2**63, 2**64 - 1], "data": bytes(range(256)),
  "dates": [datetime(1, 1, 1), datetime(4001, 1, 1)], "infinite": float("-inf")}
binary_only = {"cr": "a\rb\r\n", "nul": "\0", "uid": plistlib.UID(70000), "moment": datetime(2001, 1, 1, 0, 0, 1, 250000)}
`;
const sample = Object.entries({
  zero: 0,
  one: 1n,
  yes: true,
  ["__proto__"]: new Map(),
  "": "",
  blank: " \t\n",
  emoji: "😀é",
  integers: [-(2n ** 63n), -1n, 255n, 256n, 65536n, 2n ** 32n, 2n ** 63n - 1n, 2n ** 63n, 2n ** 64n - 1n],
  data: Buffer.from([...Array(256).keys()]),
  dates: ["0001-01-01", "4001-01-01"].map((day) => new PlistDate(secondsAt(day))),
  infinite: -Infinity,
});
sample.unshift(["10", 1], ["2", -0]);
const binaryOnly = Object.entries({
  cr: "a\rb\r\n",
  nul: "\0",
  uid: new PlistUid(70000n),
  moment: new PlistDate(1.25),
});

for (const [format, entries, expression] of [
  ["xml", sample, "sample"],
  ["binary", [...sample, ...binaryOnly], "{**sample, **binary_only}"],
]) {
  testWith("python3")(`plistlib reads our ${format} exactly`, () => {
    const script = `${PYTHON_SAMPLE}print(ascii(plistlib.loads(sys.stdin.buffer.read())))\nprint(ascii(${expression}))`;
    const [ours, theirs] = String(python(script, writePlist(new Map(entries), format))).split("\n");
    expect(ours).toBe(theirs);
  });

  testWith("python3")(`we read plistlib's ${format} exactly`, async () => {
    const dump = `plistlib.dumps(${expression}, fmt=plistlib.FMT_${format.toUpperCase()}, sort_keys=False)`;
    // plistlib stores 0.0 and -0.0 as one object in a binary file, so only one of them can be asked for.
    const written = python(`${PYTHON_SAMPLE}del sample["zero"]\nsys.stdout.buffer.write(${dump})`);
    expect(spelledOut(await read(written))).toEqual(spelledOut(new Map(entries.filter(([key]) => key !== "zero"))));
  });
}

testWith("python3")("plistlib finds the same random values in our XML and our binary", () => {
  const values = [...fc.sample(xmlValue, 300), Array.from({ length: 70_000 }, (_, index) => BigInt(index))];
  const pair = writePlist([writePlist(values, "xml"), writePlist(values, "binary")], "binary");
  const script = `
plistlib.UID.__repr__ = lambda uid: repr({"CF$UID": uid.data})
for document in plistlib.loads(sys.stdin.buffer.read()): print(ascii(plistlib.loads(document)))`;

  const [fromXml, fromBinary] = String(python(script, pair)).split("\n");
  expect(fromXml).toContain("69999]]");
  expect(fromBinary).toBe(fromXml);
});
