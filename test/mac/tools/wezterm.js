// Answers `wezterm cli list` and `list-clients`. The focused pane is not the first.
const { pathToFileURL } = require("node:url");
const { sessionOf } = require("../applications");

module.exports = {
  paths: [/\/WezTerm\.app\/Contents\/MacOS\/wezterm$/],
  run({ mac, args }) {
    const session = sessionOf(mac, "com.github.wez.wezterm");
    if (args.includes("list-clients")) return { stdout: JSON.stringify([{ focused_pane_id: session ? 1 : null }]) };

    const panes = (session ? ["/", `${session.folder}/`] : []).map((folder, index) => {
      return { pane_id: index, cwd: `file://mac.local${pathToFileURL(folder).pathname}` };
    });
    return { stdout: JSON.stringify(panes) };
  },
};
