import fc from "fast-check";
import { writeColor } from "../../src/lib/system/color";
import { readColor } from "../../src/lib/system/read-color";
import { useMac } from "../mac";
import { launch } from "../raycast";
import { osax } from "../support/osax";
import { printed, system } from "./run";

test.each([
  ["#f80", "#FF8800"],
  ["\uFEFF FF8800\r\n", "#FF8800"],
  ["0xff8800", "#FF8800"],
  ["#FFFF88880000", "#FF8800"],
  ["#f808", "#FF880088"],
  ["RGB(255,136,0);", "#FF8800"],
  ["rgb(100% 0% 20% / 50%)", "#FF003380"],
  ["hsl(120, 100%, 25.1%)", "#008000"],
  ["hsl(-120deg 100% 50%)", "#0000FF"],
  ["hsl(0.5turn 100% 50%)", "#00FFFF"],
  ["Rebecca Purple", "#663399"],
  ["transparent", "#00000000"],
  ["{65535, 65535, 65535}", "#FFFFFF"],
  ["{255, 0, 0}", "#010000"],
  ["65535, 34952, 0", "#FF8800"],
  ["0, 0, 0", "#000000"],
])("%j is %s", (text, hex) => expect(writeColor(readColor(text)).hex).toBe(hex));

test.each([
  ["255, 136, 0", "Write rgb(255, 136, 0) or {255, 136, 0}."],
  ["rgb(256, 0, 0)", "from 0 to 255"],
  ["{65536, 0, 0}", "from 0 to 65535"],
  ["{1, 0.5, 0}", "not a whole number"],
  ["rgba(1, 2, 3, 0,5)", "a point for any decimals"],
  ["hsl(red, 1%, 1%)", "not a hue"],
  ["#12345", "not a color"],
  ["constructor", "not a color"],
  ["", "not a color"],
])("%j is refused", (text, message) => expect(() => readColor(text)).toThrow(message));

test("every form of a color reads back as that color", () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 3, maxLength: 3 }), (bytes) => {
      const hex = `#${Buffer.from(bytes).toString("hex").toUpperCase()}`;
      for (const form of Object.values(writeColor(readColor(hex)))) expect(writeColor(readColor(form)).hex).toBe(hex);
    }),
    { numRuns: 1000 },
  );
});

test("a typed color needs no Mac", () => {
  expect(osax(["system", "color"], { input: "#f80\n" }).stdout).toBe(
    "hex: #FF8800\ncss: rgb(255, 136, 0)\nhsl: hsl(32, 100%, 50%)\napplescript: {65535, 34952, 0}\n",
  );
});

test("lost transparency is reported", async () => {
  expect((await system("color", "#f008", "--to", "applescript")).warnings).toEqual([
    expect.stringMatching("transparency"),
  ]);
});

describe("the picker", () => {
  const mac = useMac();

  test("starts from a color, and keeps all sixteen bits of the answer", async () => {
    mac.set("user", { color: [1.02, 0.5, 1 / 65535] });
    expect(await printed("choose-color", "--start", "red", "--prompt", "Ink", "--to", "applescript")).toBe(
      "{65535, 32768, 1}",
    );
    expect(mac.recorded("dialogs")).toMatchObject([{ defaultColor: [1, 0, 0] }]);
    expect(mac.recorded("color-panel-titles")).toEqual(["Ink"]);
  });

  test("Pick Color starts from a copied color, follows typing and explains bad input", async () => {
    const screen = await launch("pick-color", { selectedText: "some prose", clipboard: "teal" });
    await screen.run(undefined, "{0, 32896, 32896}");
    expect(screen.host.clipboard).toBe("{0, 32896, 32896}");

    await screen.search("#12");
    expect(screen.emptyView().description).toMatch("is not a color");
  });

  test("Pick Color shows what was picked, and nothing when cancelled", async () => {
    const screen = await launch("pick-color");
    mac.set("user", { cancels: true });
    await screen.run();
    expect([screen.titles(), screen.host.toasts]).toEqual([[], []]);

    mac.set("user", { color: [1, 0, 0] });
    await screen.run();
    expect(screen.titles()).toEqual(["#FF0000", "rgb(255, 0, 0)", "hsl(0, 100%, 50%)", "{65535, 0, 0}"]);
  });
});
