// Lets messages and recovery follow a parser that forks on tokens.
//
// They read one token at each place, the best for its context. A fault there is no error if other tokens get further.
// So the text since the last repair is then parsed with all its tokens, and the walker is led along the reading that
// gets furthest.

import { Reader } from "../engine/reader.js";
import type { Token } from "../engine/trial.js";
import { ParseError } from "../errors.js";
import { END } from "../tables.js";
import { Vertex } from "./forest.js";
import { TokenForks } from "./tokens.js";

/** The tokens from `pos` on that finish the text, or else get past the fault of `stopped`. There may be none. */
export function routePast(
  stopped: Reader,
  stack: Int32Array,
  slot: number,
  pos: number,
  entries: number[],
): Token[] | undefined {
  const { machine, text, file } = stopped;
  const general = machine.general!;
  const chooser = general.borrow();
  const { graph } = chooser;
  try {
    const reader = new Reader(machine, text, file);
    graph.begin(reader, stack, slot, pos);
    const last = new TokenForks(graph, entries).parse();
    stopped.furthest = Math.max(stopped.furthest, reader.furthest);
    if (last === 0) {
      const { items, length } = graph.heads;
      const reach = (head: number): number => graph.cells[head + Vertex.Position]!;
      items[0] = items.subarray(0, length).reduce((best, head) => (reach(head) > reach(best) ? head : best));
      if (reach(items[0]) <= stopped.start) return undefined;
    }
    const script = general.guide(reader);
    script.spines.use(stack, slot, pos);
    script.write(chooser, last);
    const tokens: Token[] = [];
    while (script.isAhead) {
      const terminal = script.read();
      if (terminal !== END) tokens.push([terminal, script.start, script.end]);
    }
    return tokens;
  } catch (error) {
    // The fault that was found is more useful than the limit on ambiguity.
    if (error instanceof ParseError) return undefined;
    throw error;
  } finally {
    general.giveBack(chooser);
  }
}
