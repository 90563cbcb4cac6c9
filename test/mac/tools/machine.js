// The tools that describe the machine. mac.set("machine", …) replaces any of DEFAULTS.
const { basename } = require("node:path");

const DEFAULTS = {
  sysctl: {
    "hw.model": "Mac15,6",
    "hw.memsize": "19327352832",
    "hw.physicalcpu": "11",
    "hw.physicalcpu_max": "11",
    "kern.ostype": "Darwin",
    "kern.boottime": "{ sec = 1700000000, usec = 250000 } Tue Nov 14 22:13:20 2023",
    "machdep.cpu.brand_string": "Apple M3 Pro",
  },
  sw_vers: "ProductName:\t\tmacOS\nProductVersion:\t\t15.2\nBuildVersion:\t\t24C101\n",
  vm_stat: [
    "Mach Virtual Memory Statistics: (page size of 16384 bytes)",
    "Pages free:                               60000.",
    "Pages active:                            400000.",
    "Pages inactive:                          327680.",
    "Pages speculative:                         5536.",
    '"Translation faults":               51234567890.',
    "",
  ].join("\n"),
  names: { ComputerName: "Zoë’s MacBook Pro", LocalHostName: "Zoes-MacBook-Pro" },
  fullName: "Zoë Example",
};

function sysctl(machine, keys) {
  const below = (wanted) => Object.entries(machine.sysctl).filter(([key]) => `${key}.`.startsWith(`${wanted}.`));
  const unknown = keys.filter((key) => below(key).length === 0);
  return {
    stdout: keys
      .flatMap(below)
      .map(([key, value]) => `${key}: ${value}\n`)
      .join(""),
    stderr: unknown.map((key) => `sysctl: unknown oid '${key}'\n`).join(""),
    status: Math.min(unknown.length, 1),
  };
}

const TOOLS = {
  sysctl,
  sw_vers: (machine) => ({ stdout: machine.sw_vers }),
  vm_stat: (machine) => ({ stdout: machine.vm_stat }),
  scutil: ({ names }, [, name]) =>
    names[name] ? { stdout: `${names[name]}\n` } : { stderr: `${name}: not set\n`, status: 1 },
  id: ({ fullName }, [option]) => (option === "-F" ? { stdout: `${fullName}\n` } : { status: 1 }),
};

module.exports = {
  paths: ["/usr/sbin/sysctl", "/usr/bin/sw_vers", "/usr/bin/vm_stat", "/usr/sbin/scutil", "/usr/bin/id"],
  run: ({ mac, path, args }) => TOOLS[basename(path)]({ ...DEFAULTS, ...mac.get("machine") }, args),
};
