// The slow path of a reduction: placeholders, hidden tokens, labels, `?rule` inlining and wrapper nodes.

import { Flag } from "../tables.js";
import { applyLabel, Cells, Field, Header, inlineSingle, writeToken, writeTree } from "../tree/buffer.js";
import { Edit, Production } from "./machine.js";
import type { Reader } from "./reader.js";
import { Slot } from "./stack.js";

/**
 * Reduces the symbols from `slot` on, whose text ends at `end`, and returns the new top of the buffer. The caller must
 * leave `machine.room` cells free after `before`, the old top.
 */
export function reduceTree(
  reader: Reader,
  production: number,
  stack: Int32Array,
  slot: number,
  end: number,
  buffer: Int32Array,
  before: number,
): number {
  const { productions, marks, labels } = reader.machine;
  let top = before;
  for (let mark = productions[production + Production.Edits]!; marks[mark]! >= 0; mark++) {
    const edited = slot + (marks[mark]! >> 1) * Slot.Size;
    const at = stack[edited + Slot.Base]!;
    if ((marks[mark]! & Edit.Hide) === 0) {
      top = reader.placeholders!.add(buffer, at, top, Math.min(stack[edited + Slot.Start]!, end));
    } else if (at !== stack[edited + Slot.Size + Slot.Base]) {
      // Hide the token only if it was stored. Some of the states that lead to this production drop it at the shift.
      buffer[at + Cells.Token + Field.Header]! |= Header.Hidden;
    }
  }

  const base = stack[slot + Slot.Base]!;
  const start = Math.min(stack[slot + Slot.Start]!, end);
  const node = productions[production + Production.Node]!;
  const flags = productions[production + Production.Flags]!;
  const single = (flags & Flag.InlineSingle) !== 0 ? inlineSingle(buffer, base, top) : 0;
  if (single !== 0) {
    top = single;
  } else if ((flags & Flag.MakesToken) !== 0) {
    top = writeToken(buffer, base, node, start, end);
  } else {
    for (let mark = productions[production + Production.Labels]!; marks[mark]! >= 0; mark += 2) {
      const at = slot + marks[mark]! * Slot.Size + Slot.Base;
      top = applyLabel(buffer, stack[at]!, stack[at + Slot.Size]!, top, marks[mark + 1]!, labels);
    }
    if (node !== 0) top = writeTree(buffer, base, top, node, start, end);
  }
  const wrapper = productions[production + Production.Wrapper]!;
  return wrapper === 0 ? top : writeTree(buffer, base, top, wrapper, start, end);
}
