// The desktop's icons: mac.set("desktop", { icons: { [name]: [x, y] }, isSorted, usesPairs }).
// A sorted desktop accepts new positions and ignores them.
const { join } = require("node:path");
const { scriptError } = require("../script-error");

exports.item = ({ mac, event, path }) => {
  if (path !== join(process.env.HOME, "Desktop")) return {};
  const desktop = () => ({ icons: {}, ...mac.get("desktop") });

  const place = event((name, point) => {
    const state = desktop();
    if (!Object.hasOwn(state.icons, name)) throw scriptError(-1728);
    if (Array.isArray(point) !== Boolean(state.usesPairs)) throw scriptError(-1700);
    if (!state.isSorted) mac.set("desktop", { ...state, icons: { ...state.icons, [name]: Object.values(point) } });
  });

  return {
    items: {
      name: event(() => Object.keys(desktop().icons)),
      desktopPosition: event(() =>
        Object.values(desktop().icons).map(([x, y]) => (desktop().usesPairs ? [x, y] : { x, y })),
      ),
      byName: (name) => ({
        set desktopPosition(point) {
          place(name, point);
        },
      }),
    },
  };
};
