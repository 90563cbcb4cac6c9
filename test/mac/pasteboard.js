// The pasteboard server's state. An item is a list of [type, data], and null data is a promise that is not kept.
// Tests and the bridge both come through here. Bytes are kept in files of their own, so that they can be large.
const { readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");

const GENERAL = "Apple CFPasteboard general";

function openPasteboard(mac, name = GENERAL) {
  const part = `pasteboard-${encodeURIComponent(name)}`;
  const state = () => mac.get(part, { changeCount: 0, items: [], boardTypes: [] });
  const load = (file) => (file === null ? null : readFileSync(join(mac.folder, file)));

  function store(data) {
    if (data === null) return null;
    const file = `pasteboard-data-${Math.random().toString(36).slice(2)}`;
    writeFileSync(join(mac.folder, file), data);
    return file;
  }

  /** Sets the items without a change of owner. */
  function fill(items) {
    mac.set(part, { ...state(), items: items.map((item) => item.map(([type, data]) => [type, store(data)])) });
  }

  return {
    state,
    load,
    fill,

    /** Copies as an app does. Each item is { type: data }, and `boardTypes` are types that no item lists. */
    copy(items, { boardTypes = [], isHostOnly = false } = {}) {
      mac.set(part, { changeCount: state().changeCount + 1, items: [], boardTypes, isHostOnly });
      fill(items.map((item) => Object.entries(item)));
      return state().changeCount;
    },

    /** The items in order, each as a list of [type, bytes]. */
    items: () => state().items.map((item) => item.map(([type, file]) => [type, load(file)])),

    /** The first item's data of a type, as text. */
    text(wanted = "public.utf8-plain-text") {
      const entry = state()
        .items.flat()
        .find(([type]) => type === wanted);
      return entry && load(entry[1]).toString();
    },
  };
}

module.exports = { openPasteboard };
