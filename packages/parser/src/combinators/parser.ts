import type { Diagnostic } from "@patois/lexer";
import { textStart } from "@patois/lexer/runtime";
import { ADJACENT, COMMITTED, Context, FAIL, type MatchOptions, type Settings } from "./context.js";
import { failure, guarded } from "./errors.js";
import { type Match, traced } from "./recursion.js";
import { findWarnings } from "./warnings.js";

declare const suppressed: unique symbol;

/** The value of a parser that `seq` leaves out of its result. */
export type Suppressed = { readonly [suppressed]: true };

/** A parser's value, with the place of the text that it matched. */
export interface Located<Value> {
  /** The parser's value. */
  readonly value: Value;
  /** The offset at which the match begins. */
  readonly start: number;
  /** The offset just past the match. */
  readonly end: number;
}

/** A parser's structure, for walking, drawing and checking it. */
export type Structure =
  | { readonly kind: "literal" | "pattern" | "assertion"; readonly text: string; readonly mayBeEmpty?: boolean }
  | { readonly kind: "sequence" | "choice" | "longest" | "anyOrder" | "lazy" }
  | { readonly kind: "repeat"; readonly min: number; readonly max: number }
  | { readonly kind: "lookaround"; readonly text: string }
  | { readonly kind: "wrapper"; readonly note?: string };

/** What passes outward through `map` and the like. */
interface Traits {
  readonly isSuppressed?: boolean;
  readonly field?: string | undefined;
  /** The white space that it asks for, which `parse` and `scan` apply around it too. */
  readonly configure?: ((settings: Settings) => Settings) | undefined;
}

/** An immutable parser of `Value`. `Field` is its name in a `record`. */
export class Parser<out Value, out Field extends string | undefined = string | undefined> {
  /** What errors, traces and diagrams call it. */
  readonly name: string | undefined;
  /** The key under which `record` stores this parser's value, if it has one. */
  readonly field: Field;
  /** @internal */
  readonly structure: Structure;
  /** @internal */
  readonly match: Match;
  /** @internal */
  readonly traits: Traits;
  /** @internal The parsers that a `matchPrevious` inside it names. */
  readonly wants: readonly Parser<unknown>[];
  readonly #parts: readonly Parser<unknown>[] | (() => Parser<unknown>);

  /** @internal */
  constructor(
    match: Match,
    structure: Structure,
    parts: readonly Parser<unknown>[] | (() => Parser<unknown>) = [],
    extra: Traits & { readonly name?: string; readonly wants?: readonly Parser<unknown>[] } = {},
  ) {
    this.match = match;
    this.structure = structure;
    this.name = extra.name;
    this.field = extra.field as Field;
    this.traits = { isSuppressed: extra.isSuppressed ?? false, field: extra.field, configure: extra.configure };
    this.wants = extra.wants ?? (typeof parts === "function" ? [] : [...new Set(parts.flatMap(({ wants }) => wants))]);
    this.#parts = parts;
  }

  /** The parsers that it is made of. */
  get parts(): readonly Parser<unknown>[] {
    return typeof this.#parts === "function" ? [this.#parts()] : this.#parts;
  }

  /** Itself and every parser that it reaches, once each. */
  *walk(): IterableIterator<Parser<unknown>> {
    const seen = new Set<Parser<unknown>>([this]);
    for (const parser of seen) {
      yield parser;
      for (const part of parser.parts) seen.add(part);
    }
  }

  /** The usual mistakes, such as an alternative that can never be reached. */
  get warnings(): Diagnostic[] {
    return findWarnings(this);
  }

  /** Parses the whole of `text`. @throws ParseError */
  parse(text: string, options: MatchOptions = {}): Value {
    const context = this.#open(text, options);
    return guarded(context, () => {
      const end = this.#attempt(context, textStart(text));
      const { value } = context;
      const rest = end === FAIL ? FAIL : context.skip(end);
      if (rest === text.length) return value as Value;
      if (rest !== FAIL) context.fail(rest, "end of input");
      throw failure(context);
    });
  }

  /** Its matches in `text`, from left to right. They do not overlap, and none is empty. */
  *scan(text: string, options: MatchOptions = {}): IterableIterator<Located<Value>> {
    const context = this.#open(text, options);
    const next = (from: number): Located<Value> | undefined => {
      for (let start = context.skip(from); start < text.length; ) {
        const end = this.#attempt(context, start);
        if (end > start) return { value: context.value as Value, start, end };
        start = context.skip(start + (text.codePointAt(start)! > 0xffff ? 2 : 1));
      }
      return undefined;
    };
    for (let pos = 0; ; ) {
      const found = guarded(context, () => next(pos));
      if (found === undefined) return;
      pos = found.end;
      yield found;
    }
  }

  /** `text` with each match replaced. By default, with its value. */
  replace(text: string, replacement?: string | Replacer<Value>, options?: MatchOptions): string {
    let result = "";
    let copied = 0;
    for (const found of this.scan(text, options)) {
      const byDefault = this.traits.isSuppressed ? "" : found.value;
      result += text.slice(copied, found.start);
      result += String(
        typeof replacement === "function" ? replacement(found.value, found) : (replacement ?? byDefault),
      );
      copied = found.end;
    }
    return result + text.slice(copied);
  }

  /** An action. Backtracking may run it more than once for a place, or for a match that is then dropped. */
  map<Mapped>(action: (value: Value) => Mapped): Parser<Mapped, Field> {
    const { match } = this;
    const mapped: Match = (context, pos) => {
      const end = match(context, pos);
      if (end !== FAIL) context.value = action(context.value as Value);
      return end;
    };
    return this.#wrap(mapped, { isSuppressed: false });
  }

  /** Fails where the value does not meet a condition. */
  filter(test: (value: Value) => boolean, message: string = "this value is not allowed here"): Parser<Value, Field> {
    return this.#wrap(
      (context, pos) => {
        const end = this.match(context, pos);
        if (end === FAIL || test(context.value as Value)) return end;
        if (!context.settings.quiet && end >= (context.refusal?.end ?? 0))
          context.refusal = { message, start: Math.min(context.skip(pos), end), end, reach: context.skip(end) };
        return FAIL;
      },
      {},
      "on a condition",
    );
  }

  /** Goes on with a parser that depends on the value. */
  chain<Next>(next: (value: Value) => Parser<Next>): Parser<Next, Field> {
    const chained: Match = (context, pos) => {
      const end = this.match(context, pos);
      return end === FAIL ? FAIL : next(context.value as Value).match(context, end);
    };
    return this.#wrap(chained, { isSuppressed: false }, "then, by its value");
  }

  /** Gives it a name for errors, traces and diagrams. A failure at its start expects that name, not its parts. */
  named(name: string): Parser<Value, Field> {
    const renamed: Match = (context, pos) => {
      const { furthest, expectedCount } = context;
      const end = this.match(context, pos);
      if (end !== FAIL || context.settings.quiet) return end;
      const start = context.skip(pos);
      if (context.furthest === start) context.expectedCount = furthest === start ? expectedCount : 0;
      return context.fail(start, name);
    };
    return new Parser(
      traced(renamed, () => name),
      { kind: "wrapper" },
      [this],
      { ...this.traits, name },
    );
  }

  /** Makes its value a field of the `record` that it stands in. */
  as<const Name extends string>(field: Name): Parser<Value, Name> {
    return this.#wrap(this.match, { field });
  }

  /** Leaves its value out of the `seq` that it stands in. */
  suppress(): Parser<Suppressed, undefined> {
    return this.#wrap(this.match, { isSuppressed: true, field: undefined });
  }

  /** Its value with its place. */
  located(): Parser<Located<Value>, Field> {
    return this.#spanning((context, start, end) => ({ value: context.value as Value, start, end }));
  }

  /** The text that it matched, as written. */
  text(): Parser<string, Field> {
    return this.#spanning((context, start, end) => context.text.slice(start, end));
  }

  /** Skips these too wherever it skips white space, as for comments. */
  ignoring(...ignored: Parser<unknown>[]): Parser<Value, Field> {
    return this.#configured((settings) =>
      settings.with(
        { ignored: [...settings.ignored, ...ignored.filter((each) => !settings.ignored.includes(each))] },
        ignored,
      ),
    );
  }

  /** Skips just these characters, in it and all its parts. */
  whitespace(spaces: string): Parser<Value, Field> {
    const changes = { spaces };
    return this.#configured((settings) => (settings.spaces === spaces ? settings : settings.with(changes, changes)));
  }

  /** Skips nothing between its parts, though white space before it is skipped as usual. */
  adjacent(): Parser<Value, Field> {
    return this.#wrap(
      (context, pos) => context.within(context.settings.with(ADJACENT, ADJACENT), this, context.skip(pos)),
      { configure: undefined },
    );
  }

  #configured(change: (settings: Settings) => Settings): Parser<Value, Field> {
    const inner = this.traits.configure;
    const configure = inner ? (settings: Settings): Settings => inner(change(settings)) : change;
    return this.#wrap((context, pos) => context.within(change(context.settings), this, pos), { configure });
  }

  #spanning<Result>(make: (context: Context, start: number, end: number) => Result): Parser<Result, Field> {
    const spanning: Match = (context, pos) => {
      const end = this.match(context, pos);
      if (end === FAIL) return end;
      const outer = context.settings;
      context.settings = this.traits.configure?.(outer) ?? outer;
      const start = Math.min(context.skip(pos), end);
      context.settings = outer;
      return context.succeed(end, make(context, start, end));
    };
    return this.#wrap(spanning, { isSuppressed: false });
  }

  #wrap<Result, Name extends string | undefined>(
    match: Match,
    traits: Traits = {},
    note?: string,
  ): Parser<Result, Name> {
    return new Parser(match, note ? { kind: "wrapper", note } : { kind: "wrapper" }, [this], {
      ...this.traits,
      ...traits,
    });
  }

  #open(text: string, options: MatchOptions): Context {
    const context = new Context(text, options);
    context.settings = this.traits.configure?.(context.settings) ?? context.settings;
    return context;
  }

  #attempt(context: Context, pos: number): number {
    const { settings } = context;
    try {
      return this.match(context, pos);
    } catch (thrown) {
      if (thrown !== COMMITTED) throw thrown;
      context.settings = settings;
      context.activation = undefined;
      return FAIL;
    }
  }
}

// Declared as a method, so that a parser of a narrower value is still a parser of a wider one.
type Replacer<Value> = { replace(value: Value, found: Located<Value>): unknown }["replace"];
