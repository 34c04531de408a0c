// The errors that the host sees for what happened in the guest's process.

import { PatoisError, Source } from "@patois/lexer";
import { ParseError } from "@patois/parser/runtime";
import { Halt } from "../runtime/fault.js";
import { LimitError, RuntimeError } from "../sandbox/errors.js";
import type { Ending } from "./link.js";
import { limitPassed } from "./wall.js";

const CLASSES = { ParseError, RuntimeError, LimitError, PatoisError, TypeError, RangeError, SyntaxError };

/** An error of the class called `name`, which has yet to get its fields. */
export function blankError(name: string): Error {
  if (Object.hasOwn(CLASSES, name)) return Reflect.construct(Error, [], CLASSES[name as keyof typeof CLASSES]);
  return name === "GrammarError" ? blankError("PatoisError") : new Error();
}

/** The error for a call that was in progress when the process ended. Its place is the start of the program. */
export function endingError({ status, errors }: Ending, source = new Source("")): Error {
  const limit = limitPassed(errors);
  const lost = "the isolate's definitions are lost";
  if (limit === undefined) return new Error(`the guest's process ended with ${status}; ${lost}\n${errors}`.trimEnd());
  const halt = new Halt(limit, `${limit} limit exceeded: the guest's process was stopped, and ${lost}`);
  return new LimitError(halt, [{ source, start: 0, end: 0, name: undefined }]);
}

/** The message of anything that the host may throw. */
export function messageOf(thrown: object): string {
  try {
    const { message } = thrown as Partial<Error>;
    return typeof message === "string" ? message : "";
  } catch {
    return "";
  }
}
