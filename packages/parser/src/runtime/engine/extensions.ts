// The parts of the engine that most grammars do not need. They are passed to the engine, and not imported by it, so
// that a bundler can tree-shake them.

import { IndentationRun } from "@patois/lexer/runtime";
import type { AntlrLexer } from "../antlr/index.js";
import type { GeneralFrontiers } from "../general/frontiers.js";
import type { General } from "../general/general.js";
import type { AnyTables } from "../tables.js";
import { tryFallbacks } from "./fallbacks.js";
import { Indenter } from "./indenter.js";
import type { Mode, Terminal } from "./machine.js";
import { skipNested } from "./nested.js";
import { Placeholders } from "./placeholders.js";
import type { Reader } from "./reader.js";

export interface Extensions {
  readonly IndentationRun: typeof IndentationRun;
  readonly Indenter: typeof Indenter;
  readonly Placeholders: typeof Placeholders;
  readonly skipNested: typeof skipNested;
  readonly tryFallbacks: typeof tryFallbacks;
  readonly General?: typeof General;
  readonly Frontiers?: typeof GeneralFrontiers;
  /** Whether a production with this guard may be reduced before the token from `start` to `end`. */
  readonly guard?: (guard: number, reader: Reader, start: number, end: number) => boolean;
  readonly antlr?: (terminals: readonly Terminal[], modes: readonly Mode[], tables: AnyTables) => AntlrLexer;
}

export const EXTENSIONS: Extensions = { IndentationRun, Indenter, Placeholders, skipNested, tryFallbacks };

export function needsExtensions({ indentation, indenter, openers, placeholders, modes, general }: AnyTables): boolean {
  return Boolean(
    general ||
      indentation ||
      indenter ||
      placeholders ||
      openers?.length ||
      modes.some((mode) => mode.fallbacks.length > 0),
  );
}
