import { useMac } from "../mac";
import { runBundle } from "../raycast";

const mac = useMac();

test("the bundles save and restore a layout", async () => {
  mac.set("desktop", { icons: { Notes: [40, 60] } });
  await runBundle("save-desktop-layout", {}, async (screen) => {
    await screen.fill({ name: "Desk" });
    await screen.run();
  });

  mac.set("desktop", { icons: { Notes: [1, 2] } });
  await runBundle("restore-desktop-layout", {}, (screen) => screen.run());
  expect(mac.get("desktop").icons).toEqual({ Notes: [40, 60] });
});

test("the bundle knows the color names", async () => {
  expect(await runBundle("pick-color", { arguments: { color: "teal" } }, (screen) => screen.titles()[0])).toBe(
    "#008080",
  );
});
