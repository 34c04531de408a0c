import type { Coroutine, Value } from "../../../index.js";
import { Dict, defineType, findAttribute, getAttribute, type PyType } from "../kernel/index.js";
import { Attributes } from "./function.js";

const frameType: PyType = defineType("frame", () => ({}), { final: true });

/** The frame of a generator or coroutine. Its variables and its current line cannot be read from outside. */
export function suspendedFrame({ closure }: Coroutine): Value {
  const code = getAttribute(closure, "__code__");
  return new Attributes(frameType, {
    f_back: null,
    f_code: code,
    f_globals: findAttribute(closure, "__globals__") ?? new Dict(),
    f_locals: new Dict(),
    f_lineno: findAttribute(code, "co_firstlineno") ?? 0,
  });
}
