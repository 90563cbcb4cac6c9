import { useMac } from "../mac";
import { osax } from "../support/osax";
import { givenFile, inHome } from "../support/sandbox";
import { printed, system } from "./run";

const mac = useMac();

test("modifiers are listed, and other keys only when asked for", async () => {
  mac.set("keyboard", { flags: 0x190108, codes: [0, 36, 49, 51, 92, 122, 126] });
  expect(await printed("keys")).toBe("caps-lock\noption\ncommand");
  expect((await system("keys", "--all")).json.slice(3)).toEqual([
    "a",
    "return",
    "space",
    "delete",
    "keypad-9",
    "f1",
    "up",
  ]);
});

test("a test of keys answers by its status", async () => {
  mac.set("keyboard", { flags: 0x90000, codes: [53] });
  expect(await system("keys", "Alt", "Caps Lock", "esc")).toMatchObject({ text: "true", status: 0 });
  expect(await system("keys", "option", "shift")).toMatchObject({ json: false, status: 0 });
  expect(await system("keys", "option", "shift", "--check")).toMatchObject({ text: "false", status: 1 });
  await expect(system("keys", "optoin")).rejects.toThrow('"optoin" is not a key');
});

test("a volume is set without touching the others", async () => {
  expect(await printed("set-volume", "5", "--classic")).toBe("");
  await system("set-volume", "0", "--channel", "alert", "--mute");
  expect(mac.get("volume")).toEqual({ outputVolume: 71, inputVolume: 75, alertVolume: 0, outputMuted: true });
  expect((await system("volume", "--classic")).json).toBe(5);
  expect((await system("volume", "--muted")).json).toBe(true);
});

test.each([[[]], [["101"]], [["8", "--classic"]], [["--mute", "--unmute"]]])(
  "set-volume %j is refused",
  async (words) => {
    await expect(system("set-volume", ...words)).rejects.toMatchObject({ kind: "usage" });
  },
);

test("a device without a volume says so", async () => {
  mac.set("volume", { outputVolume: null, outputMuted: null });
  for (const [name, ...words] of [["volume"], ["set-volume", "3"], ["set-volume", "--mute"]]) {
    await expect(system(name, ...words)).rejects.toThrow("The output device has no volume");
  }
});

test("a sound is found by name or as a file", async () => {
  const installed = givenFile("Library/Sounds/Cafe\u0301.aiff", "FORM");
  const file = givenFile('-a "b"\n.wav', "RIFF");
  await system("play", "CAFÉ", "--volume", "25");
  expect(osax(["system", "play", '-a "b"\n.wav']).status).toBe(0);
  expect(mac.recorded("sounds")).toEqual([
    { path: installed, gain: 0.25 },
    { path: file, gain: 1 },
  ]);

  await expect(system("play", "Gong")).rejects.toThrow('no sound or file named "Gong". Use one of');
  await expect(system("play", inHome("gone.wav"))).rejects.toMatchObject({ code: "ENOENT" });
  await expect(system("play", givenFile("notes.txt", "text"))).rejects.toThrow("could not be played");
});
