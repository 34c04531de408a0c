import type { Source } from "@patois/lexer";
import { relocate } from "../../runtime/index.js";
import { parser as grammar, type Module } from "./parser.generated.js";

/** Parts of a text, with stand-ins for the rest. Its tree has the offsets, and so the tokens, of the whole text. */
export class Abridged {
  private kept = "";
  /** Where the text that is yet to be copied begins. */
  private next = 0;
  /** From each of these offsets in `kept` on, the same text lies further on in the whole by the matching shift. */
  private readonly starts = [0];
  private readonly shifts = [0];

  constructor(private readonly text: string) {}

  /** Puts `head + tail` in place of the text from `start` to `end`. A token that spans the two covers all between. */
  replace(start: number, end: number, head: string, tail: string): void {
    this.kept += this.text.slice(this.next, start) + head;
    this.starts.push(this.kept.length);
    this.kept += tail;
    this.shifts.push(end - this.kept.length);
    this.next = end;
  }

  /** Parses the abridged text, as far as `end` in the whole. */
  parse(end: number, file: string | undefined, source?: Source): Module {
    const { starts, shifts, text } = this;
    const tree = grammar.parse(this.kept + text.slice(this.next, end), { file }) as Module;
    // Offsets are asked for nearly in order, so the search goes on from the last answer.
    let at = 0;
    const place = (offset: number): number => {
      while (starts[at]! > offset) at--;
      while (at + 1 < starts.length && starts[at + 1]! <= offset) at++;
      return offset + shifts[at]!;
    };
    relocate(tree, text, place, source);
    return tree;
  }
}
