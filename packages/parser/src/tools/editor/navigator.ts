// Definitions, references and renaming across grammars. Two words are the same name if they are spelled
// alike, are of one kind, and have the same home: the grammar, or the template, that defines them.

import { Source, type Span } from "@patois/lexer";
import { LAYOUT_TERMINALS } from "../../generator/expand/supplied.js";
import { BUILTIN_TERMINALS } from "../../grammar/builtins.js";
import type { LoadOptions } from "../../notations/patois/imports.js";
import { type GrammarSymbol, grammarSymbols, kindBySpelling } from "./symbols.js";

export interface GrammarFile {
  readonly file: string;
  readonly text: string;
}

export interface Occurrence {
  readonly span: Span;
  readonly defines: boolean;
}

interface Module {
  readonly source: Source;
  readonly symbols: readonly GrammarSymbol[];
}

const NAMED: ReadonlySet<GrammarSymbol["kind"]> = new Set(["rule", "terminal", "parameter", "mode"]);
const PRECEDENCE: ReadonlySet<string> = new Set(["%left", "%right", "%nonassoc"]);

/** Answers questions about the name at an offset of one grammar. It reads each file once: make a new one after an edit. */
export class GrammarNavigator {
  readonly #modules = new Map<string, Module>();
  readonly #resolve: LoadOptions["resolve"];
  readonly #root: Module;

  constructor(grammar: GrammarFile, resolve?: LoadOptions["resolve"]) {
    this.#resolve = resolve;
    this.#root = this.#load(grammar);
  }

  /** The rule, terminal, parameter or mode that `offset` touches. */
  nameAt(offset: number): Span | undefined {
    const symbol = this.#symbolAt(offset);
    return symbol && this.#root.source.span(symbol.start, symbol.end);
  }

  /** A terminal may have one in each mode. The path of an `%import` leads to the start of its file. */
  definitions(offset: number): Span[] {
    const symbol = this.#symbolAt(offset);
    if (symbol === undefined) {
      const path = this.#root.symbols.find(({ start, end }) => start <= offset && offset < end);
      const library = path && this.#imported(this.#root, path);
      return library ? [library.source.span(0)] : [];
    }
    const home = this.#home(this.#root, symbol);
    return definitionsIn(home, symbol).map(({ start, end }) => home.source.span(start, end));
  }

  /** The place of the name at `offset`, and the text of its definitions with the comments above them. */
  describe(offset: number): { start: number; end: number; text: string } | undefined {
    const symbol =
      this.#symbolAt(offset) ?? this.#root.symbols.find(({ start, end }) => start <= offset && offset < end);
    if (symbol === undefined) return undefined;
    const { start, end } = symbol;
    const pattern = BUILTIN_TERMINALS.get(symbol.text);
    if (pattern !== undefined) return { start, end, text: `${symbol.text}: /${pattern}/` };
    if (!NAMED.has(symbol.kind)) return undefined;
    const home = this.#home(this.#root, symbol);
    const texts = definitionsIn(home, symbol).map(({ statement }) => withComments(home, statement));
    return texts.length > 0 ? { start, end, text: texts.join("\n") } : undefined;
  }

  /** Every occurrence in this grammar, in `others`, and in what they import. */
  references(offset: number, others: Iterable<GrammarFile> = []): Occurrence[] {
    return this.#uses(offset, others).flatMap(([{ source }, uses]) =>
      uses.map(({ start, end, defines }) => ({ span: source.span(start, end), defines })),
    );
  }

  /** The spans to replace with `name`, or why that would break a grammar. */
  rename(
    offset: number,
    name: string,
    others: Iterable<GrammarFile> = [],
  ): { readonly spans: Span[] } | { readonly refusal: string } {
    const symbol = this.#symbolAt(offset);
    if (symbol === undefined) return { refusal: "there is no rule, terminal, parameter or mode here" };
    if (this.definitions(offset).length === 0) return { refusal: `'${symbol.text}' has no definition to rename` };
    const misspelling = checkSpelling(name, symbol.kind);
    if (misspelling !== undefined) return { refusal: misspelling };
    const found = this.#uses(offset, others);
    const clash = name === symbol.text ? undefined : found.find(([module, uses]) => isTaken(name, module, uses));
    if (clash) return { refusal: `'${name}' is already used in ${clash[0].source.file}` };
    return { spans: found.flatMap(([{ source }, uses]) => uses.map(({ start, end }) => source.span(start, end))) };
  }

  #symbolAt(offset: number): GrammarSymbol | undefined {
    return this.#root.symbols.find(({ kind, start, end }) => NAMED.has(kind) && start <= offset && offset <= end);
  }

  #uses(offset: number, others: Iterable<GrammarFile>): [Module, GrammarSymbol[]][] {
    const symbol = this.#symbolAt(offset);
    if (symbol === undefined) return [];
    const home = this.#home(this.#root, symbol);
    for (const other of others) this.#load(other);
    const found: [Module, GrammarSymbol[]][] = [];
    // The loop also visits the modules that it loads.
    for (const module of this.#modules.values()) {
      for (const path of module.symbols) if (path.kind === "string") this.#imported(module, path);
      const uses = module.symbols.filter((each) => isAlike(each, symbol));
      if (uses.length > 0 && this.#home(module, symbol) === home) found.push([module, uses]);
    }
    return found;
  }

  #home(module: Module, symbol: GrammarSymbol): Module {
    return this.#definer(module, symbol, new Set()) ?? module;
  }

  #definer(module: Module, symbol: GrammarSymbol, seen: Set<Module>): Module | undefined {
    if (seen.has(module)) return undefined;
    seen.add(module);
    const isMode = symbol.kind === "mode";
    const isOwn = module.symbols.some((each) => each.defines && isAlike(each, symbol));
    // Modes need no import, and one that both grammars have is the library's.
    if (isOwn && !isMode) return module;
    for (const each of module.symbols) {
      const library = (isMode ? each.kind === "string" : isAlike(each, symbol)) && this.#imported(module, each);
      const definer = library && this.#definer(library, symbol, seen);
      if (definer) return definer;
    }
    return isOwn ? module : undefined;
  }

  #imported({ source }: Module, { from }: GrammarSymbol): Module | undefined {
    const found = from === undefined ? undefined : this.#resolve?.(from, source.file);
    return found && this.#load(found);
  }

  #load({ file, text }: GrammarFile): Module {
    if (!this.#modules.has(file)) {
      this.#modules.set(file, { source: new Source(text, file), symbols: grammarSymbols(text) });
    }
    return this.#modules.get(file)!;
  }
}

function isAlike(a: GrammarSymbol, b: GrammarSymbol): boolean {
  return a.text === b.text && a.kind === b.kind && (a.kind !== "parameter" || a.statement === b.statement);
}

function definitionsIn({ symbols }: Module, symbol: GrammarSymbol): GrammarSymbol[] {
  const uses = symbols.filter((each) => isAlike(each, symbol));
  const definitions = uses.filter(({ defines }) => defines);
  if (definitions.length > 0 || uses.some(({ from }) => from !== undefined)) return definitions;
  // A name made up for `%prec` has only its precedence level.
  const levels = new Set(symbols.filter(({ text }) => PRECEDENCE.has(text)).map(({ statement }) => statement));
  return uses.filter(({ statement }) => levels.has(statement));
}

/** A statement's text, after the comment lines that stand directly above it. */
function withComments({ source: { text }, symbols }: Module, { start, end }: GrammarSymbol["statement"]): string {
  const comment = symbols.findLast((symbol) => symbol.end <= start);
  if (comment?.kind !== "comment") return text.slice(start, end);
  const lines = text.slice(comment.start, start).split(/\r\n?|\n/);
  const beginsLine = /(^|[\r\n])[ \t]*$/.test(text.slice(0, comment.start));
  const lastBlank = lines.slice(0, -1).findLastIndex((line) => line.trim() === "");
  return lines.slice(Math.max(lastBlank + 1, beginsLine ? 0 : 1)).join("\n") + text.slice(start, end);
}

function checkSpelling(name: string, kind: GrammarSymbol["kind"]): string | undefined {
  if (!/^_*[A-Za-z]\w*$/.test(name)) return `'${name}' is not a name: use a letter, then letters, digits and '_'`;
  if (kind === "parameter" || kind === "mode" || kindBySpelling(name) === kind) return undefined;
  return kind === "rule"
    ? `'${name}' would be a terminal: a rule's name begins with a small letter`
    : `'${name}' would be a rule: a terminal's name begins with a capital, and does not end in '_'`;
}

/** Whether `name` already means something where `uses` stand, or would hide something that is used there. */
function isTaken(name: string, { symbols }: Module, uses: readonly GrammarSymbol[]): boolean {
  const { kind } = uses[0]!;
  if (kind === "terminal" && LAYOUT_TERMINALS.has(name) && symbols.some(({ text }) => text === "%indent")) return true;
  const statements = new Set(uses.map(({ statement }) => statement));
  return symbols.some((other) => {
    if (other.text !== name || !NAMED.has(other.kind) || (other.kind === "mode") !== (kind === "mode")) return false;
    return (kind !== "parameter" && other.kind !== "parameter") || statements.has(other.statement);
  });
}
