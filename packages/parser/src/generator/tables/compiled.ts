import type { Diagnostic } from "@patois/lexer";
import type { FreshTables } from "../../runtime/tables.js";
import type { Nonterminal, PlainProduction } from "../expand/plain.js";
import type { Shapes } from "./shapes.js";

/** What the generator makes of a grammar in any notation: enough to run a parser or to write its module. */
export interface Compiled {
  readonly tables: FreshTables;
  readonly warnings: readonly Diagnostic[];
  readonly listing: () => string;
  readonly productions: readonly PlainProduction[];
  readonly shapes: Shapes;
  readonly starts: readonly Nonterminal[];
  readonly rules: ReadonlyMap<string, Nonterminal>;
}
