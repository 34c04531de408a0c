import { spend, strings, type Value } from "../../../../index.js";
import {
  apply,
  type Exception,
  Exception as ExceptionType,
  exceptionType,
  exceptionTypes,
  faultFor,
  implement,
  type PyType,
  raise,
  setAttribute,
  str,
  Tuple,
  toIndex,
} from "../../kernel/index.js";
import { Mistake } from "./engine/syntax.js";
import { textOf } from "./subject.js";

function initialise(self: Exception, msg: Value, pattern: Value = null, pos: Value = null): null {
  spend(6);
  let message = msg;
  let lineno: Value = null;
  let colno: Value = null;
  if (pattern !== null && pos !== null) {
    const text = strings.read(textOf(pattern) ?? "");
    const lines = text.slice(0, strings.offsetOf(text, toIndex(pos))).split("\n");
    lineno = lines.length;
    colno = strings.count(lines.at(-1)!) + 1;
    message = `${str(msg)} at position ${str(pos)}${text.includes("\n") ? ` (line ${lineno}, column ${colno})` : ""}`;
  }
  for (const [name, value] of Object.entries({ msg, pattern, pos, lineno, colno })) setAttribute(self, name, value);
  self.payload.args = new Tuple([message]);
  return null;
}

export const errorType: PyType = implement(exceptionType("error", ExceptionType, "re"), () => ({
  "__init__(msg, pattern=, pos=)": { raw: true, run: initialise },
}));

/** Runs `parse`, and raises its mistakes as Python exceptions about `source`. */
export function reporting<Result>(source: Value, parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    if (error.type !== "error") raise(exceptionTypes.get(error.type)!, error.message);
    const place = error.position === undefined ? [] : [source, error.position];
    throw faultFor(apply(errorType, [error.message, ...place]) as Exception);
  }
}
