import { readFileSync } from "node:fs";
import { runBundle } from "../raycast";
import { givenFile } from "../support/sandbox";

test("Edit Property List pages, searches, edits and undoes 10 MB inside Raycast's heap", async () => {
  const song = (number: number) =>
    `<key>${number}</key><dict><key>Title</key><string>♫ ${number}</string><key>Plays</key><integer>1</integer>` +
    `<key>Genres</key><array><string>folk</string><string>jazz</string></array></dict>\n`;
  const text = `<plist><dict>\n${Array.from({ length: 55_000 }, (_, number) => song(number)).join("")}</dict></plist>`;
  const path = givenFile("large.plist", text);

  const seen = await runBundle("edit-property-list", { finderSelection: [path] }, async (screen) => {
    const firstPage = screen.titles().length;
    await screen.run("Delete Value");
    await screen.search("♫ 54999");
    await screen.run("Delete Value");
    const toast = screen.toast();
    await screen.run("Undo Edit");
    return { firstPage, toast, found: screen.titles() };
  });
  expect(seen).toEqual({ firstPage: 50, toast: 'Saved: Delete "54999/Title"', found: ["54999/Title"] });
  expect(readFileSync(path, "utf8") === text.replace(song(0), "")).toBe(true);
});
