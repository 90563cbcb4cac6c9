import { useMac } from "../mac";
import { launch } from "../raycast";
import { printed, system } from "./run";

const mac = useMac();

test("the report has every field, with sizes in bytes for scripts", async () => {
  const { json, text } = await system("info");
  expect(json).toMatchObject({
    model: "Mac15,6",
    chip: "Apple M3 Pro",
    cores: 11,
    system: "macOS",
    version: "15.2",
    build: "24C101",
    computerName: "Zoë’s MacBook Pro",
    fullName: "Zoë Example",
    memory: 18 * 2 ** 30,
    freeMemory: 2 ** 30,
    availableMemory: 6 * 2 ** 30,
  });
  expect(json.uptime).toBeCloseTo(Date.now() / 1000 - 1_700_000_000, -2);
  expect(text).toMatch(/^Memory: 18(\.0+)? GB$/m);
});

test("one field runs one tool, and small pages are counted as small", async () => {
  const vm_stat =
    "Mach Virtual Memory Statistics: (page size of 4096 bytes)\nPages free:  7.\nPages speculative:  3.\n";
  mac.set("machine", { vm_stat });
  expect(await printed("info", "freeMemory")).toBe("40960");
  expect(mac.recorded("processes")).toHaveLength(1);
});

test("a security response is part of the version", async () => {
  mac.set("machine", { sw_vers: "ProductName:\tmacOS\nProductVersion:  13.4.1\nProductVersionExtra:\t(c)\n" });
  expect(await printed("info", "version")).toBe("13.4.1 (c)");
});

test("what a Mac lacks is null in the report, and an error alone", async () => {
  mac.set("machine", { names: {}, sysctl: { "hw.model": "VirtualMac2,1" } });
  expect((await system("info")).json).toMatchObject({
    model: "VirtualMac2,1",
    memory: null,
    uptime: null,
    hostName: null,
  });
  await expect(system("info", "chip")).rejects.toThrow("reports no chip");
});

test("sysctl reads a key, a group and a bit", async () => {
  mac.set("machine", { sysctl: { "kern.note": "one: 1\ntwo: 2", "kern.empty": "", "hw.mask": "9223372036854775810" } });
  expect(await printed("sysctl", "kern.note")).toBe("one: 1\ntwo: 2");
  expect((await system("sysctl", "hw.mask")).json).toBe("9223372036854775810");
  expect((await system("sysctl", "kern")).json).toEqual({ "kern.note": "one: 1\ntwo: 2", "kern.empty": "" });
  expect(await Promise.all(["0", "1", "63"].map((bit) => printed("sysctl", "hw.mask", "--bit", bit)))).toEqual([
    "false",
    "true",
    "true",
  ]);
  await expect(system("sysctl", "kern", "--bit", "0")).rejects.toThrow("has no bits");
  await expect(system("sysctl", "hw.nothing")).rejects.toThrow('no sysctl key "hw.nothing"');
});

test.each(["kern.hostname=x", "-a", ""])("%j never reaches sysctl", async (key) => {
  await expect(system("sysctl", key)).rejects.toThrow("is not a sysctl key");
  expect(mac.recorded("processes")).toEqual([]);
});

test("Show System Info lists the machine, survives a failing tool and looks up keys", async () => {
  mac.set("volume", { outputMuted: true, inputVolume: null });
  const screen = await launch("show-system-info");
  expect(screen.items()).toEqual(
    expect.arrayContaining([
      { section: "This Mac", title: "Chip", subtitle: "Apple M3 Pro", accessories: [] },
      {
        section: "Screens",
        title: "Built-in Retina Display",
        subtitle: "1512x982 at 2x, 120 Hz",
        accessories: ["Menu Bar"],
      },
      { section: "Sound", title: "Output Volume", subtitle: "50", accessories: ["Muted"] },
      { section: "Sound", title: "Input Volume", subtitle: "Set on the device", accessories: [] },
    ]),
  );

  mac.set("machine", { vm_stat: "?" });
  await screen.run("Refresh");
  expect(screen.titles().slice(0, 2)).toEqual(["Could Not Be Read", "Built-in Retina Display"]);

  await screen.search("hw.phys");
  expect(screen.titles()).toEqual(["hw.physicalcpu", "hw.physicalcpu_max"]);
  await screen.run();
  expect(screen.host.clipboard).toBe("11");
});

test("one sysctl key is one value in JSON, and a number if it is one", async () => {
  expect((await system("sysctl", "hw.memsize")).json).toEqual(expect.any(Number));
});
