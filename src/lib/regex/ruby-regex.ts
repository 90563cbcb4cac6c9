import { EmulatedRegExp, toRegExpDetails, type ToRegExpOptions } from "oniguruma-to-es";
import { explain } from "../errors";
import { type Engine, nativeEngine, WORD_EDGE } from "./engine";
import { withTimeLimit } from "./time-limit";
import { wrongPattern } from "./wrong-pattern";

type Translation = ReturnType<typeof toRegExpDetails>;

export interface RegexOptions {
  ignoreCase?: boolean;
  /** Whether matches tell where their groups are, in `indices`. */
  hasIndices?: boolean;
}

/**
 * A pattern in Ruby's syntax, which has nearly all of ICU's, as a global native regex. `^` and `$` match at every
 * line. Run it only through `allMatches` or inside `withTimeLimit`.
 */
export function compileRegex(pattern: string, { ignoreCase, hasIndices }: RegexOptions = {}): RegExp {
  try {
    return build(translate(pattern, { flags: ignoreCase ? "i" : "" }), hasIndices ? "dg" : "g");
  } catch (error) {
    throw wrongPattern(pattern, explain(error).message);
  }
}

/** Every match, found under the time limit. */
export function allMatches(regex: RegExp, text: string): RegExpExecArray[] {
  return withTimeLimit(text.length, () => [...text.matchAll(regex)]);
}

/** The pattern at native speed, or undefined if it has no exact translation. `flags` are Ruby's letters. */
export function translatedEngine(pattern: string, flags: string, wholeWord: boolean): Engine | undefined {
  try {
    const translation = translate(pattern, { flags, accuracy: "strict" });
    if (wholeWord) translation.pattern = `${WORD_EDGE}(?:${translation.pattern})${WORD_EDGE}`;
    return nativeEngine((further) => build(translation, further));
  } catch {
    return undefined;
  }
}

function translate(pattern: string, options: ToRegExpOptions): Translation {
  const settings = { ...options, rules: { captureGroup: true } };

  try {
    return toRegExpDetails(pattern, { ...settings, target: "ES2018", accuracy: "strict" });
  } catch {
    const translation = toRegExpDetails(pattern, { ...settings, target: "ES2024" });
    return { ...translation, pattern: nestClasses(translation.pattern) };
  }
}

/** Under the `v` flag, Node 20 inverts a repeated `[^a]` on some rounds. It leaves `[[^a]]` alone. */
function nestClasses(source: string): string {
  let depth = 0;
  return source.replace(/\\.|[[\]]/gs, (token) => {
    if (token === "[") return depth++ === 0 ? "[[" : token;
    if (token === "]") return --depth === 0 ? "]]" : token;
    return token;
  });
}

function build({ pattern, flags, options }: Translation, further: string): RegExp {
  return options ? new EmulatedRegExp(pattern, flags + further, options) : new RegExp(pattern, flags + further);
}
