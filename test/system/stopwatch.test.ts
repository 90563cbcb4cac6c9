import { osax, osaxOutput, startOsax } from "../support/osax";
import { printed, system } from "./run";

const at = (milliseconds: number, ...words: string[]) => {
  jest.spyOn(Date, "now").mockReturnValue(1_700_000_000_000 + milliseconds);
  return printed("stopwatch", ...words);
};

afterEach(() => jest.restoreAllMocks());

test("laps add up, and time while stopped is left out", async () => {
  expect(await at(0, "start", "Café")).toBe("");
  expect(await at(1500, "lap", "cafe\u0301")).toBe("1.500");
  expect(await at(2000, "stop", "Café")).toBe("0.500");
  await at(9000, "start", "Café");

  expect(await at(9250, "elapsed", "Café")).toBe("2.250");
  expect(await at(9250, "laps", "Café")).toBe("1.500\n0.500");
  expect((await system("stopwatch", "average", "Café")).json).toBe(1);
  expect((await system("stopwatch", "laps", "Café")).json).toEqual([1.5, 0.5]);
});

test("a step out of order is refused, and reset always works", async () => {
  await at(0, "reset");
  await expect(at(0, "stop")).rejects.toThrow('no stopwatch named "default"');
  await at(0, "start");
  await expect(at(1, "start")).rejects.toThrow("already running");
  await expect(at(1, "average")).rejects.toThrow("no laps yet");
  await at(2, "stop");
  await expect(at(3, "lap")).rejects.toThrow("not running");

  await at(4, "reset");
  await at(5, "start");
  expect(await at(6, "laps")).toBe("");
});

test("a clock that is set back gives no negative lap", async () => {
  await at(5000, "start");
  expect(await at(0, "stop")).toBe("0.000");
});

test("laps from several processes are all kept, on any machine", async () => {
  osaxOutput(["system", "stopwatch", "start"]);
  await Promise.all([1, 2, 3].map(() => startOsax(["system", "stopwatch", "lap"]).finished));
  expect(osax(["system", "stopwatch", "laps"]).stdout).toMatch(/^(\d+\.\d{3}\n){3}$/);
});

test("there are sixty ticks to a second", async () => {
  jest.spyOn(process.hrtime, "bigint").mockReturnValue(2_500_000_000n);
  expect(await printed("ticks")).toBe("150");
});
