import { useMac } from "../mac";
import { runBundle } from "../raycast";
import { osaxOutput } from "../support/osax";
import { givenFile } from "../support/sandbox";

useMac();

test("what Store Script Pref stores, osax reads", async () => {
  await runBundle("store-script-pref", {}, async (screen) => {
    await screen.fill({ domain: "com.example", key: "big", type: "integer", value: "9223372036854775807" });
    await screen.run();
  });
  expect(osaxOutput(["pref", "get", "com.example", "big"])).toBe("9223372036854775807\n");
});

test("Browse Script Prefs pages, searches and edits 10 MB inside Raycast's heap", async () => {
  const track = (number: number) =>
    `<key>track ${number}</key><dict><key>Name</key><string>Song ${number} ♫</string>` +
    `<key>Size</key><integer>${number}</integer><key>Tags</key><array><string>rock</string></array></dict>\n`;
  const tracks = Array.from({ length: 58_000 }, (_, number) => track(number)).join("");
  const path = givenFile("large.plist", `<plist><dict>\n${tracks}</dict></plist>`);

  const seen = await runBundle("browse-script-prefs", { finderSelection: [path] }, async (screen) => {
    await screen.run();
    const firstPage = screen.titles().length;
    await screen.search("song 57999");
    await screen.run("Delete Key");
    return { firstPage, toast: screen.toast(), left: screen.titles() };
  });
  expect(seen).toEqual({ firstPage: 50, toast: 'Deleted "track 57999"', left: [] });
});
