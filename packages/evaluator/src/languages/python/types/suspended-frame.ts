import type { Coroutine, Value } from "../../../index.js";
import { Frame } from "./frame.js";

/** The frame of a generator or coroutine. Its variables and its current line cannot be read from outside. */
export function suspendedFrame({ closure }: Coroutine): Value {
  return new Frame({ ...closure.code.site, info: closure.info });
}
