import { toRegExp } from "oniguruma-to-es";
import { explain, OsaxError, quoted } from "../errors";
import { withTimeLimit } from "./time-limit";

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
  const options = { flags: ignoreCase ? "i" : "", global: true, hasIndices, rules: { captureGroup: true } };

  try {
    // Node 20 mismatches some negated classes under the `v` flag, which only the later target uses.
    return toRegExp(pattern, { ...options, target: "ES2018", accuracy: "strict" });
  } catch {
    try {
      return toRegExp(pattern, options);
    } catch (error) {
      throw wrongPattern(pattern, explain(error).message);
    }
  }
}

/** Every match, found under the time limit. */
export function allMatches(regex: RegExp, text: string): RegExpExecArray[] {
  return withTimeLimit(text.length, () => [...text.matchAll(regex)]);
}

export function wrongPattern(pattern: string, cause: string): OsaxError {
  const reason = cause.replace(/^Invalid regular expression: .*: /s, "").replace(/^./, (first) => first.toLowerCase());
  return new OsaxError(`The pattern ${quoted(pattern)} is wrong: ${reason}. Mend it, or put \\ before a plain symbol.`);
}
