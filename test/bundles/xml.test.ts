import { runBundle } from "../raycast";
import { givenFile } from "../support/sandbox";

test("Query XML pages and edits 10 MB in Raycast's heap", async () => {
  const rows = Array.from(
    { length: 190_000 },
    (_, index) => `<row id="${index}"><name>Élément ${index}</name></row>\n`,
  );
  const location = givenFile("large.xml", `<rows>\n${rows.join("")}</rows>`);

  const seen = await runBundle("query-xml", { arguments: { location } }, async (screen) => {
    await screen.search("//name");
    await screen.loadMore();
    const count = screen.titles().length;
    await screen.run("Remove Node");
    return [count, screen.toast(), screen.metadata()];
  });
  expect(seen).toEqual([100, "Removed the node", { Path: "/rows/row[2]/name", Text: "Élément 1" }]);
});
