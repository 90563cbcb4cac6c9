const { buildOsax } = require("../../scripts/build-osax");

module.exports = async () => {
  // A zone with daylight saving, so that no test passes only in UTC.
  process.env.TZ = "Europe/Paris";
  await buildOsax();
};
