import { TEXT, useClipboard } from "../clipboard/clipboards";
import { runBundle } from "../raycast";

const { mac, clipboard } = useClipboard();

test("the paste bundle applies a style with a spot effect", async () => {
  const options = { selectedText: "Total\t5.00", arguments: { style: "Price List" } };
  await runBundle("paste-as-styled-text", options, ({ host }) => host.huds);
  expect(mac.recorded("pastes")[0][0]).toMatchObject({
    [TEXT]: "Total\t5.00",
    "public.rtf": expect.stringContaining("\\b Total"),
  });
});

test("the view's bundle previews and copies Markdown", async () => {
  const shown = await runBundle("compose-styled-text", { selectedText: "# Tom &amp; Jerry" }, async (screen) => {
    await screen.run();
    return screen.markdown();
  });
  expect(shown).toMatch(/^!\[Preview\]\(data:image\/svg/);
  expect(clipboard.text()).toBe("Tom & Jerry");
});
