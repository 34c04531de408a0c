import type { TokenFilter } from "../filter/filter.js";
import { Source } from "../text/source.js";
import { FilteredScanner } from "./filtered-scanner.js";
import { type CompiledMode, prepareMode } from "./mode.js";
import { DfaScanner } from "./scanner.js";
import type { Lexer, Scanner, ScanOptions, Token } from "./types.js";

// Once a class has no live instance, V8 frees its hidden class and deoptimises the code that uses it. Each lexer keeps
// an idle scanner alive to prevent that between texts.
const idleScanners = new WeakMap<object, Scanner>();

/** A lexer for modes that are already compiled. The first is the start. */
export function loadLexer<Name extends string>(
  compiled: readonly CompiledMode<Name>[],
  filter?: TokenFilter<Name>,
): Lexer<Name> {
  const modes = compiled.map(prepareMode);
  idleScanners.set(modes, new DfaScanner(modes, new Source("")));
  const open = (source: Source): Scanner<Name> => {
    const scanner = new DfaScanner(modes, source);
    return filter === undefined ? scanner : new FilteredScanner(scanner, filter(source.text), source);
  };
  return {
    scan(text: string, options?: ScanOptions): Scanner<Name> {
      return open(sourceOf(text, options));
    },

    tokenize(text: string, options?: ScanOptions): Token<Name>[] {
      const source = sourceOf(text, options);
      const tokens: Token<Name>[] = [];
      for (const scanner = open(source); scanner.next(); ) {
        const { name, start, end } = scanner;
        const { line, col } = source.position(start);
        tokens.push({ name, value: text.slice(start, end), start, end, line, col });
      }
      return tokens;
    },
  };
}

function sourceOf(text: string, options: ScanOptions | undefined): Source {
  if (typeof text !== "string") throw new TypeError(`the text to scan must be a string, got ${typeof text}`);
  return new Source(text, options?.file);
}
