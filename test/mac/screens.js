// The window server's screens: mac.set("screens", [screen]), the one with the menu bar first. Settings made for one
// process alone are kept apart, and count only while that process lives.
const mode = (width, height, scale, rate) => ({ width, height, scale, rate });

const LAPTOP = {
  id: 1,
  name: "Built-in Retina Display",
  hardware: [1552, 41038, 0],
  bitsPerPixel: 30,
  origin: { x: 0, y: 0 },
  mode: mode(1512, 982, 2, 120),
  modes: [
    mode(1512, 982, 2, 120),
    mode(1512, 982, 1, 120),
    mode(1800, 1169, 1, 120),
    mode(1800, 1169, 2, 59.94),
    mode(1800, 1169, 2, 120),
  ],
};

const MONITOR = {
  id: 4,
  name: "Wide 27",
  hardware: [4268, 16600, 77],
  bitsPerPixel: 24,
  origin: { x: 1512, y: -200 },
  mode: mode(3840, 2160, 1, 60),
  modes: [mode(3840, 2160, 1, 60), mode(1920, 1080, 1, 60)],
};

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

function currentScreens(mac) {
  const trial = mac.get("screens-on-trial");
  return trial && isAlive(trial.pid) ? trial.screens : mac.get("screens", [LAPTOP]);
}

module.exports = { currentScreens, LAPTOP, MONITOR };
