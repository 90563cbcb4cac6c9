// Notes what is played in the log "sounds". A file counts as audio if it starts as AIFF or WAV does.
const { readFileSync } = require("node:fs");

module.exports = {
  paths: ["/usr/bin/afplay"],
  run({ mac, args: [, gain, path] }) {
    const isAudio = !path.startsWith("-") && /^(FORM|RIFF)/.test(readFileSync(path, "latin1"));
    if (!isAudio) return { stderr: "Error: AudioFileOpen failed ('typ?')\n", status: 1 };
    mac.record("sounds", { path, gain: Number(gain) });
  },
};
