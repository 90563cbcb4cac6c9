import { AWKWARD_NAMES, givenApps } from "../finder/given";
import { useMac } from "../mac";
import { runBundle } from "../raycast";
import { osaxOutput } from "../support/osax";
import { givenFolder, inHome } from "../support/sandbox";
import { toolOutput } from "../support/tools";

const mac = useMac();

const said = (command: string, preferences = {}) =>
  runBundle(command, { preferences }, ({ host, toast }) => host.huds[0] ?? toast());

test("a cold start opens one window, with none of Raycast's environment", async () => {
  const folder = givenFolder(AWKWARD_NAMES[0]);
  givenApps(mac, "com.apple.Terminal");
  mac.set("finder", { selection: [folder] });

  expect(await said("open-finder-in-terminal")).toBe(`Opened ${AWKWARD_NAMES[0]} in Terminal`);
  const opened = mac.recorded("opened");
  expect(opened).toMatchObject([{ documents: [folder] }]);
  expect(Object.keys(opened[0].env).sort()).toEqual(["HOME", "LOGNAME", "PATH", "SHELL", "TMPDIR", "USER"]);
});

test("the HUD names the preset", async () => {
  osaxOutput(["env", "set", "work", "A=1"]);
  mac.set("finder", { windows: [{ folder: givenFolder("site") }] });
  expect(await said("open-finder-in-terminal", { preset: " work " })).toBe(
    "Opened site in Terminal with the preset work",
  );
  toolOutput("/usr/bin/env", ["SHELL=/usr/bin/true", ...mac.recorded("opened")[0].documents]);
});

test("the HUD says when it fell back to the Desktop", async () => {
  expect(await said("open-finder-in-editor")).toBe(
    "No Finder window is open, so opened the Desktop in Visual Studio Code",
  );
});

test.each([
  [{ special: "AirDrop" }, "Finder's front window is not a folder."],
  [{ info: "/usr" }, "An Info window is in front in Finder."],
])("%j in front gets a plain message", async (window, message) => {
  mac.set("finder", { windows: [window, { folder: inHome() }] });
  expect(await said("open-finder-in-terminal")).toContain(message);
  expect(mac.recorded("opened")).toEqual([]);
});

test("denied Automation offers System Settings", async () => {
  mac.set("automation", { denied: ["Finder"] });
  const { alerts, opened } = await runBundle("open-finder-in-terminal", {}, ({ host }) => host);
  expect(alerts).toMatchObject([{ title: "macOS refused control of Finder." }]);
  expect(opened[0].target).toMatch(/Privacy_Automation$/);
});

test("the terminal's folder is shown in Finder", async () => {
  expect(await said("open-terminal-in-finder")).toBe("Opened home in Finder");
  expect(mac.recorded("shown-in-finder")).toEqual([{ folder: inHome() }]);
});
