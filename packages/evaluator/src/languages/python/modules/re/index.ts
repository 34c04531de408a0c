// The `re` module. The engine in ./engine knows nothing of Python's objects; the files here are its face.

import { spend, type Value } from "../../../../index.js";
import { chargeText, namespace, typeError, typeName } from "../../kernel/index.js";
import { withDeferred } from "../deferred.js";
import { errorType } from "./error.js";
import { matchType } from "./match.js";
import { compile, type Pattern, patternCache, patternType } from "./pattern.js";
import { flagConstants, regexFlagType } from "./regex-flag.js";
import { findAll, Scanner, split, substituting } from "./scan.js";
import { fromText, isBytes, textOf } from "./subject.js";

function escapeSpecials(pattern: Value): Value {
  const text = textOf(pattern) ?? typeError(`decoding to str: need a bytes-like object, ${typeName(pattern)} found`);
  spend(1 + text.length / 2);
  chargeText(2 * text.length);
  return fromText(text.replace(/[()[\]{}?*+\-|^$\\.&~# \t-\r]/g, "\\$&"), isBytes(pattern));
}

function compiling(
  run: (pattern: Pattern, string: Value) => Value,
): (pattern: Value, string: Value, flags?: Value) => Value {
  return (pattern, string, flags) => run(compile(pattern, flags), string);
}

export function reModule(): Map<string, Value> {
  const members = namespace({
    "compile(pattern, flags=)": compile,
    "match(pattern, string, flags=)": compiling((pattern, string) => pattern.find("match", string)),
    "fullmatch(pattern, string, flags=)": compiling((pattern, string) => pattern.find("fullmatch", string)),
    "search(pattern, string, flags=)": compiling((pattern, string) => pattern.find("search", string)),
    "findall(pattern, string, flags=)": compiling((pattern, string) => findAll(pattern, pattern.subject(string))),
    "finditer(pattern, string, flags=)": compiling((pattern, string) => new Scanner(pattern, pattern.subject(string))),
    "split(pattern, string, maxsplit=, flags=)": (pattern: Value, string: Value, most?: Value, flags?: Value) =>
      split(compile(pattern, flags), string, most),
    "sub(pattern, repl, string, count=, flags=)": substituting(false, compile),
    "subn(pattern, repl, string, count=, flags=)": substituting(true, compile),
    "escape(pattern)": escapeSpecials,
    "purge()": () => {
      patternCache().clear();
      return null;
    },
    error: errorType,
    Pattern: patternType,
    Match: matchType,
    RegexFlag: regexFlagType,
    ...flagConstants(),
  });
  return withDeferred("re", members, { Scanner: "_re_scanner" });
}
