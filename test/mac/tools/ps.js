// Answers `ps -t TTY -o tpgid=`, with a row each for login and the shell.
const { terminalSessions } = require("../applications");

module.exports = {
  paths: ["/bin/ps"],
  run({ mac, args }) {
    const [, tty] = /^-t (\w+) -o tpgid=$/.exec(args.join(" ")) ?? [];
    const session = terminalSessions(mac).find((candidate) => candidate.tty === tty);
    return session ? { stdout: `  ${session.group}\n`.repeat(2) } : { status: 1 };
  },
};
