// Preloaded into osax: writes the most memory that it used, in MB, to $MEMORY_REPORT.
const { writeFileSync } = require("node:fs");

process.on("exit", () => writeFileSync(process.env.MEMORY_REPORT, String(process.resourceUsage().maxRSS / 1024)));
