// The keys that are down: mac.set("keyboard", { flags, codes }).
module.exports = ({ objc, mac }) => {
  const keyboard = () => ({ flags: 0, codes: [], ...mac.get("keyboard") });

  objc.define("NSEvent", {
    framework: "AppKit",
    statics: { modifierFlags: (name) => objc.unsigned(keyboard().flags) },
  });
  objc.constant("CGEventSourceKeyState", (state, code) => keyboard().codes.includes(code), "CoreGraphics");
};
