// Answers `lsof -a -g GROUP -d cwd -F n`. Like the real one, it escapes what it cannot print, and leaves a backslash
// alone unless it is a version that doubles them: mac.set("lsof", { escapesBackslash: true }).
const { terminalSessions } = require("../applications");

function escapeName(name, { escapesBackslash }) {
  return Buffer.from(escapesBackslash ? name.replaceAll("\\", "\\\\") : name)
    .toString("latin1")
    .replaceAll("\n", "\\n")
    .replaceAll("\t", "\\t")
    .replace(/[\x80-\xff]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`);
}

module.exports = {
  paths: ["/usr/sbin/lsof"],
  run({ mac, args }) {
    const [, group] = /^-a -g (\d+) -d cwd -F n$/.exec(args.join(" ")) ?? [];
    const session = terminalSessions(mac).find((candidate) => candidate.group === Number(group));
    if (!session?.folder) return { status: 1 };
    return { stdout: `p${group}\ng${group}\nfcwd\nn${escapeName(session.folder, mac.get("lsof", {}))}\n` };
  },
};
