// The environment that launchd gives to new apps, kept in the part "launchd". A test logs out by emptying it.
// The part "launchctl-refuses" lists names that cannot be set.
const VERBS = {
  getenv: (variables, [name]) => ({ stdout: variables.has(name) ? `${variables.get(name)}\n` : "" }),
  setenv: (variables, [name, value]) => void variables.set(name, value),
  unsetenv: (variables, [name]) => void variables.delete(name),
};

module.exports = {
  paths: ["/bin/launchctl"],
  run({ mac, args: [verb, ...args] }) {
    if (!Object.hasOwn(VERBS, verb)) return { status: 1, stderr: `Unrecognized subcommand: ${verb}\n` };
    if (args.length !== (verb === "setenv" ? 2 : 1)) return { status: 64, stderr: `Usage: launchctl ${verb} <key>\n` };
    if (verb === "setenv" && mac.get("launchctl-refuses", []).includes(args[0])) {
      return { status: 1, stderr: "Could not set environment: 1: Operation not permitted\n" };
    }

    const variables = new Map(Object.entries(mac.get("launchd", {})));
    const result = VERBS[verb](variables, args);
    mac.set("launchd", Object.fromEntries(variables));
    return result;
  },
};
