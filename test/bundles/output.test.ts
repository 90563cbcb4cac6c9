import { appendFileSync } from "node:fs";
import { append, storedPath } from "../output/given";
import { runBundle } from "../raycast";

test("the bundle follows and searches a channel that is larger than its heap", async () => {
  await append("log", "first");
  appendFileSync(storedPath("log.log"), Buffer.alloc(121e6, "a line ♠\n"));
  await append("log", "needle\nlast");

  const seen = await runBundle("show-script-output", {}, async (screen) => {
    await screen.run("Follow Channel");
    const [newest] = screen.titles();
    await screen.search("NEEDLE");
    await screen.run("Copy All");
    return [newest, screen.titles(), screen.toast()];
  });
  expect(seen).toEqual(["last", ["needle"], expect.stringContaining("larger than 10 MB")]);
});
