// `pickle.PickleBuffer` (PEP 574): a wrapper that lets protocol 5 hand a buffer over without a copy.

import type { Value } from "../../../../index.js";
import { defineType, exceptionTypes, type PyType, raise } from "../../kernel/index.js";
import { ITEM_FORMATS } from "./items.js";
import { toView, View } from "./view.js";

class PickleBuffer extends View {
  override get type(): PyType {
    return pickleBufferType;
  }
}

/** The same memory as a row of bytes. */
function raw(self: PickleBuffer): View {
  if (!self.isContiguous)
    raise(exceptionTypes.get("BufferError")!, "cannot extract raw buffer from non-contiguous buffer");
  return new View({ ...self.layout, format: ITEM_FORMATS.get("B")!, shape: [self.rows * self.rowSize], stride: 1 });
}

/** The class `pickle.PickleBuffer`. */
export const pickleBufferType: PyType = defineType(
  "PickleBuffer",
  () => ({
    "new(buffer, /)": (buffer: Value) => new PickleBuffer(toView(buffer).layout),
    "raw()": raw,
    "release()": (self: PickleBuffer) => {
      self.held = undefined;
      return null;
    },
  }),
  { module: "pickle", final: true },
);
