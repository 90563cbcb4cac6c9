import { osax, osaxOutput } from "../support/osax";
import { givenFile } from "../support/sandbox";

test.each([
  [["bytes", "7561726", "--style", "classic"], "7.21 MB"],
  [["bytes", "1.5 GiB", "--style", "exact"], "1610612736"],
  [["bytes", "1,234 KB", "--decimal-mark", "comma", "--json"], '"1 KB"'],
  [["bytes", "\n1 KB\n\n\n7561726\n", "--json"], '[null,"1 KB",null,null,"7.6 MB"]'],
  [["bytes", "9007199254740993", "--style", "exact", "--json"], "9007199254740993"],
  [["bytes", "7,561,726 bytes (7.6 MB on disk) for 1,024 items", "--style", "exact"], "7561726"],
  [["round", "1.005\r\n-0.5", "--places", "2", "--json"], "[1.01,-0.5]"],
  [["duration", "1h\n1:30", "--style", "seconds", "--json"], "[3600,90]"],
  [["number", "7", "--pattern", "000", "--json"], '"007"'],
  [["number", "7\n0", "--pattern", "0;0;''", "--json"], '["7",null]'],
  [["printf", "%.3f %d", "1,234", "1.234", "--decimal-mark", "comma"], "1.234 1234"],
  [["duration", "90061", "--separator", "."], "01.01.01.01"],
  [["round", "-1250", "--places", "-2", "--mode", "half-even"], "-1200"],
  [["number", "0.001", "--pattern", "0.0", "--underflow"], "1.0e-3"],
  [["printf", "%d\\n", "[1, 2]"], "1\n2"],
])("osax format %j prints %j", (words, expected) => {
  expect(osaxOutput(["format", ...words])).toBe(`${expected}\n`);
});

test.each(["\n", "\r\n", "\r"])("a column with %j line ends keeps its rows and shows its own decimal mark", (end) => {
  const input = Buffer.from(`\ufeff${["1,5 MB", "", "1,234 MB", "2.000"].join(end)}${end}`, "utf16le");
  expect(osaxOutput(["format", "bytes", "--style", "exact"], { input })).toBe("1500000\n\n1234000\n2000\n");
});

test("a long column loses no row", () => {
  const input = Array.from({ length: 8193 }, (_, index) => `${index}\n`).join("");
  expect(osaxOutput(["format", "round"], { input })).toBe(input);
});

test.each([
  [["round"], "1\n\n1,234\n", 1, 'Line 3: "1,234" is ambiguous'],
  [["bytes"], "", 1, "The input is empty"],
  [["number", "1", "--pattern", "kg"], "", 2, "stray"],
  [["duration", "1", "--separator", "\n"], "", 2, "holds a line break"],
  [["file-size", "absent"], "", 1, '"absent" does not exist'],
])("osax format %j refuses %j and prints nothing", (words, input, status, message) => {
  const stderr = expect.stringContaining(message);
  expect(osax(["format", ...words], { input })).toMatchObject({ status, stdout: "", stderr });
});

test("a folder's size comes with its figures in JSON", () => {
  givenFile("folder/file", Buffer.alloc(2500));
  const size = JSON.parse(osaxOutput(["format", "file-size", "folder", "--json"]));
  expect(size).toEqual({ text: "3 KB", bytes: 2500, files: 1, unreadable: [] });
});
