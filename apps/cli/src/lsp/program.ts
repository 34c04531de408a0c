// An open program has two texts: the editor's, and the form of it that is parsed (see io/forms.ts). They can differ
// in a byte-order mark, line breaks and a `#!` line. Lines and columns agree, so offsets are translated through those.

import { type Diagnostic, Source, type Span } from "@patois/lexer";
import { withLineFeeds } from "../io/decode.js";
import { type FileText, hasOneForm } from "../io/forms.js";
import { type CheckedText, checkSyntax } from "../languages/syntax.js";
import { Bindings } from "./bindings.js";
import type { Stretch } from "./convert.js";
import type { Syntax } from "./syntax.js";

/** One version of a program in the editor. It is checked at most once, when a request first needs that. */
export class OpenProgram {
  /** The editor's text. */
  readonly source: Source;
  readonly #stored: FileText;
  #checked: CheckedText | undefined;
  #parsed: Source | undefined;
  #bindings: Bindings | undefined;

  constructor(
    readonly syntax: Syntax,
    text: string,
    private readonly file: string,
  ) {
    this.source = new Source(text, file);
    const saved = text.replace(/^\uFEFF/, "");
    this.#stored = { text: withLineFeeds(saved), saved: { text: saved } };
  }

  /** The text to give to the parser. */
  get parsed(): Source {
    this.#parsed ??= new Source(hasOneForm(this.#stored) ? this.#stored.text : this.#check().text);
    return this.#parsed;
  }

  /** The names of the parsed text. */
  get bindings(): Bindings {
    this.#bindings ??= this.bindingsOf(this.parsed.text);
    return this.#bindings;
  }

  /** The names of another text in this language. A language without selectors has none, and needs no parse. */
  bindingsOf(text: string): Bindings {
    const { parser, symbols } = this.syntax;
    return new Bindings(parser.recover(symbols ? text : "").tree, symbols ?? {});
  }

  /** The syntax errors, with their spans in the editor's text. */
  diagnostics(): Diagnostic[] {
    const place = (span: Span): Span => {
      const { start, end } = this.inEditor(span);
      return this.source.span(start, end);
    };
    return this.#check().diagnostics.map(({ span, related = [], ...rest }) => ({
      ...rest,
      span: place(span),
      related: related.map((each) => ({ ...each, span: place(each.span) })),
    }));
  }

  /** Moves a stretch of the parsed text to the editor's text. */
  inEditor<Part extends Stretch>(part: Part): Part {
    const { parsed, source } = this;
    return { ...part, start: translate(part.start, parsed, source), end: translate(part.end, parsed, source) };
  }

  /** Moves an offset in the editor's text to the parsed text. Gives `undefined` inside a skipped `#!` line. */
  parsedOffset(offset: number): number | undefined {
    const moved = translate(offset, this.source, this.parsed);
    return translate(moved, this.parsed, this.source) < offset ? undefined : moved;
  }

  #check(): CheckedText {
    this.#checked ??= checkSyntax(this.syntax.parser, this.#stored, this.file);
    return this.#checked;
  }
}

/** The offset in `to` with the same line and column. A place that `to` lacks becomes the end of its line or text. */
function translate(offset: number, from: Source, to: Source): number {
  if (from.text === to.text) return offset;
  const { line, col } = from.position(offset);
  const { start, end } = to.lineRange(line);
  return to.position(start).line < line ? end : Math.min(start + col - 1, end);
}
