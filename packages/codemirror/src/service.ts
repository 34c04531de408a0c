import type { Diagnostic } from "@patois/lexer";
import { complete, type Highlight, highlight } from "@patois/parser/editor";
import type { Parser, SyntaxNode } from "@patois/parser/runtime";

export type AnyParser = Pick<Parser<SyntaxNode, SyntaxNode>, "tokenize" | "expected" | "recover" | "lexer">;

/** A part of the text. */
export interface Range {
  /** The offset at which it begins. */
  readonly start: number;
  /** The offset just past it. */
  readonly end: number;
}

/** What an editor shows of a diagnostic. Unlike a `Diagnostic`, it can be plain data. */
export interface Problem extends Pick<Diagnostic, "severity" | "message" | "hints"> {
  /** Where it is. */
  readonly span: Range;
}

/** What the host knows and the grammar does not. */
export interface LanguageOptions {
  /** Names to complete wherever a name fits, besides those in the text. A function is asked at each completion. */
  readonly names?: Iterable<string> | ((text: string, offset: number) => Iterable<string>) | undefined;
  /** Checks a text that has no syntax errors. It returns its diagnostics, or throws a `PatoisError` that holds them. */
  readonly check?: ((text: string) => readonly Diagnostic[] | Promise<readonly Diagnostic[]>) | undefined;
}

/**
 * Stands in for a parser that lives elsewhere, such as in a worker. A feature whose method is missing is off. An answer
 * of `undefined` leaves what is shown, and one about an older text is dropped.
 */
export interface LanguageService {
  /** Answers as `highlight` of `@patois/parser/editor` does. */
  highlight?(text: string, range: { from: number; to: number }): Promise<readonly Highlight[] | undefined>;
  /** Answers as `complete` of `@patois/parser/editor` does. */
  complete?(text: string, offset: number): Promise<ReturnType<typeof complete> | undefined>;
  /** Answers as `folds` of `@patois/parser/editor` does. */
  folds?(text: string): Promise<readonly Range[] | undefined>;
  /** The text's errors and warnings. */
  diagnose?(text: string): Promise<readonly Problem[]>;
}

/** The service of a parser on this thread. It has no `folds`, because CodeMirror can have those without waiting. */
export function serviceOf(parser: AnyParser, { names = [], check }: LanguageOptions): LanguageService {
  // An iterator can be read only once.
  const kept = typeof names !== "function" && "next" in Object(names) ? [...names] : names;
  return {
    highlight: async (text, range) => highlight(parser, text, range),
    complete: async (text, offset) =>
      complete(parser, text, offset, typeof kept === "function" ? kept(text, offset) : kept),
    async diagnose(text) {
      try {
        const { diagnostics } = parser.recover(text);
        if (check === undefined || diagnostics.some(({ severity }) => severity === "error")) return diagnostics;
        // A checker that parses the text again repeats the parser's warnings.
        const found = await check(text);
        const isNew = ({ code, span }: Diagnostic): boolean =>
          !found.some((other) => other.code === code && other.span.start === span.start);
        return [...diagnostics.filter(isNew), ...found];
      } catch (error) {
        // The test is not `instanceof`, since the host may bundle another copy of the class.
        if (error instanceof Error && "diagnostics" in error) return error.diagnostics as readonly Diagnostic[];
        throw error;
      }
    },
  };
}
