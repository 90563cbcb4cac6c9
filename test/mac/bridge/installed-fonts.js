// NSFont, as far as telling whether a font is installed.
const INSTALLED = ["Andale Mono", "Courier", "Helvetica", "Helvetica-Bold", "Menlo", "Monaco"];

module.exports = ({ objc }) => {
  objc.define("NSFont", {
    framework: "AppKit",
    statics: {
      fontWithNameSize: (name, font, size) => (INSTALLED.includes(objc.unwrap(font)) ? objc.make(name, {}) : objc.nil),
    },
  });
};
