import { composeBlocks, parseBlocks } from "../../src/lib/styled/blocks";
import { BUILT_IN_STYLES } from "../../src/lib/styled/built-in-styles";
import { render } from "../../src/lib/styled/render";

export const effect = (regex, attributes) => ({ spotEffects: [{ regex, attributes }] });

export const compose = (blocks) => composeBlocks(parseBlocks(JSON.stringify(blocks)), BUILT_IN_STYLES);

export async function written(format, text, style = {}, more = {}) {
  return render(await compose([{ text, style, ...more }]), format).toString();
}

/** Each run's text, with one attribute of its look. */
export async function runsWith(attribute, text, style, more = {}) {
  const { runs } = await compose([{ text, style, ...more }]);
  return [...runs()].map((run) => [run.text, run.look[attribute]]);
}
