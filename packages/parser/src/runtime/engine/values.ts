// The value stack of `parser.transform`, which runs semantic actions during the parse and builds no tree. A shift
// pushes a token's value, and a reduction replaces the values of the children with that of their parent.

import { type Callback, findCallback } from "../callbacks.js";
import { Flag } from "../tables.js";
import { Edit, type Machine, Production } from "./machine.js";
import { Splices } from "./splices.js";
import { Slot } from "./stack.js";

/**
 * The parse loop holds `top`, the end of the list, in a local. Each method that changes the list returns the new top.
 */
export class Values {
  readonly #values: unknown[] = [undefined];
  readonly #splices = new Splices();
  readonly #machine: Machine;
  readonly #text: string;
  readonly #actions: object;
  /** The action for each node type, or `null` if it has none. Lookups are lazy, so a short text pays for few. */
  readonly #found: (Callback | null | undefined)[];

  constructor(machine: Machine, text: string, actions: object) {
    this.#machine = machine;
    this.#text = text;
    this.#actions = actions;
    this.#found = new Array(machine.names.length);
  }

  token(top: number, type: number, start: number, end: number): number {
    this.#values[top] = this.#tokenValue(type, start, end);
    return top + 1;
  }

  /** Replaces the values from `base` to `top` with the result of the action for `type`. */
  tree(base: number, top: number, type: number, start: number, end: number): number {
    const values = this.#values;
    const count = this.#splices.settle(values, base, top) - base;
    // V8 inlines the allocation of an array literal but calls a built-in for `slice`, so short lists are spelled out.
    let children: unknown[];
    if (count === 1) children = [values[base]];
    else if (count === 2) children = [values[base], values[base + 1]];
    else if (count === 3) children = [values[base], values[base + 1], values[base + 2]];
    else children = values.slice(base, base + count);
    const action = this.#find(type);
    values[base] = action === null ? children : action.call(this.#actions, children, start, end);
    return base + 1;
  }

  /** Does for values what `reduceTree` does for nodes. */
  reduce(production: number, stack: Int32Array, slot: number, end: number, before: number): number {
    const { productions, marks, placeholder } = this.#machine;
    const values = this.#values;
    let top = before;
    for (let mark = productions[production + Production.Edits]!; marks[mark]! >= 0; mark++) {
      const edited = slot + (marks[mark]! >> 1) * Slot.Size;
      const at = stack[edited + Slot.Base]!;
      if ((marks[mark]! & Edit.Hide) === 0) {
        const offset = Math.min(stack[edited + Slot.Start]!, end);
        top = this.#splices.insert(values, at, top, this.#tokenValue(placeholder, offset, offset));
      } else if (at !== stack[edited + Slot.Size + Slot.Base]) {
        this.#splices.remove(values, at);
      }
    }

    const base = stack[slot + Slot.Base]!;
    const start = Math.min(stack[slot + Slot.Start]!, end);
    const node = productions[production + Production.Node]!;
    if (node !== 0) {
      const flags = productions[production + Production.Flags]!;
      top = this.#splices.settle(values, base, top);
      if ((flags & Flag.MakesToken) !== 0) top = this.token(base, node, start, end);
      else if ((flags & Flag.InlineSingle) === 0 || top !== base + 1) top = this.tree(base, top, node, start, end);
    }
    const wrapper = productions[production + Production.Wrapper]!;
    return wrapper === 0 ? top : this.tree(base, top, wrapper, start, end);
  }

  /** The result of the parse: the only value left, or else the value of a `root` node around all that are left. */
  result(top: number, root: number, start: number, end: number): unknown {
    const count = this.#splices.settle(this.#values, 0, top);
    if (count !== 1) this.tree(0, count, root, start, end);
    return this.#values[0];
  }

  #tokenValue(type: number, start: number, end: number): unknown {
    const action = this.#find(type);
    const value = this.#text.slice(start, end);
    return action === null ? value : action.call(this.#actions, value, start, end);
  }

  #find(type: number): Callback | null {
    const known = this.#found[type];
    if (known !== undefined) return known;
    const action = findCallback(this.#actions, this.#machine.names[type]!) ?? null;
    this.#found[type] = action;
    return action;
  }
}
