import type { Diagnostic, Source } from "@patois/lexer";
import type { Parser, SyntaxNode, Tree } from "@patois/parser/runtime";
import { type Lowerings, lowerTree } from "../ir/lower-tree.js";
import { rejectCall } from "../runtime/callable.js";
import { Fault } from "../runtime/fault.js";
import type { Node } from "../runtime/ir-nodes.js";
import type { Semantics } from "../runtime/realm.js";
import type { Value } from "../runtime/value.js";
import type { FileContents, Volume } from "../runtime/volume.js";
import { formatValue } from "../values/format.js";
import type { Analysis } from "./analysis.js";
import type { DataModel } from "./boundary.js";
import type { Report } from "./errors.js";
import type { RunOptions, Sandbox, SandboxOptions } from "./options.js";
import { LanguageSandbox } from "./sandbox.js";

/** What the program is being run for: its value, a REPL's answer, or only what it prints. */
export type Purpose = "value" | "echo" | "script";

/** How a language behaves at a REPL: its prompts, when an entry is complete, and the help that typing gets. */
export interface ReplStyle {
  /** The prompts for an entry's first line and for its continuation lines. */
  readonly prompts: readonly [first: string, later: string];
  /** Whether to read another line before running `entry`, which has no final line break. */
  continues(entry: string): boolean;
  /** The white space that a new line starts with, given the entry's text before it. By default there is none. */
  indent?(before: string): string;
  /**
   * What may follow `value` and a dot, for completion. It must run no guest code, so a member that only guest code
   * could compute maps to `undefined`.
   */
  members?(value: Value): ReadonlyMap<string, Value | undefined>;
}

/**
 * The argument of `defineLanguage`. Only `name`, `parser` and `lower` are required.
 *
 * @property truthy - Whether a value that is not a boolean counts as true. By default, all but `null` do.
 * @property quickTruth - Fast paths for `truthy`, as a native has them.
 * @property adapt - For a call that the callee does not accept: edits `args` and returns the function to enter.
 * @property widen - An entry for a compiled function that also takes calls which would otherwise need `adapt`.
 * @property unknownName - The fault for a name with no value. `similar` is a name in scope that is spelt much like it.
 * @property caught - What the handler of `ir.try` is given. By default, the value thrown.
 * @property tooDeep - A fault for too deep a recursion, which programs may then catch. By default the run ends.
 */
export interface LanguageDefinition<Root extends SyntaxNode = Tree, All extends SyntaxNode = SyntaxNode>
  extends Partial<Semantics>,
    DataModel {
  /** The language's name. */
  readonly name: string;
  /** The extensions of the language's files, with the dot, such as `".calc"`. */
  readonly extensions?: readonly string[];
  /** The parser that turns a program's text into the tree that `lower` is given. */
  readonly parser: Parser<Root, All>;
  /** From the tree to the core IR: a function for each kind of node, or one for the whole program. */
  readonly lower: Lowerings<All> | ((program: Root, purpose: Purpose) => Node);
  /**
   * The built-in names and their values. Every sandbox shares the values, so programs must not be able to change them.
   */
  readonly builtins?: Readonly<Record<string, Value>>;
  /** A result as a REPL shows it, or `undefined` to show nothing. */
  show?(value: Value): string | undefined;
  /** A value in a list of variables, where `show` would hide it or have an effect. By default, as it is shown. */
  inspect?(value: Value): string;
  /** The message for an error that nothing caught. By default, the string thrown, or the value as it is shown. */
  describe?(fault: Fault): string;
  /** An uncaught error in the language's customary form, such as a traceback, to print in place of the diagnostic. */
  report?(fault: Fault): Report;
  /** The language's customary text for an error found before the program ran, to print in place of the diagnostic. */
  reportSyntax?(diagnostic: Diagnostic): string;
  /** Whether `source` is a part of the language itself. Errors are placed in the program that called it. */
  isLibrary?(source: Source): boolean;
  /** The REPL's prompts, indentation and the like. By default it reads on while the entry is incomplete. */
  readonly repl?: ReplStyle;
  /** What the language can tell of a program without running it: type errors, the paths that it reads, and warnings. */
  readonly analysis?: Analysis<Root>;
  /** For a language with files: makes a sandbox's `Realm.volume` from the contents in its option `files`. */
  volume?(files: FileContents): Volume;
}

/** A language that `defineLanguage` made. Pass it to `createSandbox` to run its programs. */
export interface Language {
  /** The language's name. */
  readonly name: string;
  /** The extensions of the language's files, with the dot. */
  readonly extensions: readonly string[];
  /** The language's parser, for tools that need its trees or tokens. */
  readonly parser: Parser;
  /** How the language behaves at a REPL, if it differs from the default. */
  readonly repl?: ReplStyle | undefined;
  /**
   * Parses a program without running it. `file` names the text in diagnostics.
   * @throws ParseError if the text has a syntax error.
   */
  parse(text: string, options?: { readonly file?: string | undefined }): SyntaxNode;
  /** The language's warnings about a program, which is not run. A text with a syntax error has none. */
  warnings?(text: string, options?: Pick<RunOptions, "file" | "script">): readonly Diagnostic[];
}

/** A definition with its defaults filled in. */
export interface Dialect {
  readonly name: string;
  readonly parse: Language["parse"];
  readonly analysis: Analysis;
  readonly volume: LanguageDefinition["volume"];
  readonly semantics: Semantics;
  readonly data: DataModel;
  readonly builtins: ReadonlyMap<string, Value>;
  lower(program: SyntaxNode, purpose: Purpose): Node;
  show(value: Value): string | undefined;
  inspect(value: Value): string;
  members(value: Value): ReadonlyMap<string, Value | undefined> | undefined;
  describe(fault: Fault): string;
  report(fault: Fault): Report | undefined;
  reportSyntax(diagnostic: Diagnostic): string | undefined;
  isLibrary(source: Source): boolean;
}

// A language opens its own sandboxes, so that it works with whichever copy of this package defined it:
// a language module need not resolve the same copy as the program that loads it.
const OPEN: unique symbol = Symbol.for("patois.language.open");

interface Openable extends Language {
  [OPEN](options: SandboxOptions): Sandbox;
}

function unknownName(name: string, similar: string | undefined): Fault {
  return new Fault(`unknown name: ${name}`, similar === undefined ? [] : [`did you mean '${similar}'?`]);
}

function warningsOf({ analysis, parse }: Dialect, text: string, { file, script }: RunOptions): readonly Diagnostic[] {
  try {
    return analysis.warnings?.(parse(text, { file }), { script: script ?? false }) ?? [];
  } catch (error) {
    // The parser may come from another copy of the package, so `instanceof` would not do.
    if (error instanceof Error && "diagnostics" in error) return [];
    throw error;
  }
}

/** Makes a language from a parser, a lowering to the core IR, and any semantics that differ from the defaults. */
export function defineLanguage<Root extends SyntaxNode, All extends SyntaxNode>(
  definition: LanguageDefinition<Root, All>,
): Language {
  const { name, parser, lower } = definition;
  const show = definition.show ?? ((value: Value): string => formatValue(value));
  const dialect: Dialect = {
    name,
    parse: (text, options) => parser.parse(text, options),
    analysis: definition.analysis ?? {},
    volume: definition.volume,
    semantics: {
      truthy: definition.truthy ?? ((value) => value !== null),
      quickTruth: definition.quickTruth ?? {},
      adapt: definition.adapt ?? rejectCall,
      widen: definition.widen ?? (() => undefined),
      unknownName: definition.unknownName ?? unknownName,
      caught: definition.caught ?? ((fault) => fault.value),
      tooDeep: definition.tooDeep ?? (() => undefined),
      recursionLimit: definition.recursionLimit ?? Number.POSITIVE_INFINITY,
      tailCalls: definition.tailCalls ?? true,
    },
    data: definition,
    builtins: new Map(Object.entries(definition.builtins ?? {})),
    lower: (program, purpose) =>
      typeof lower === "function"
        ? lower(program as Root, purpose)
        : lowerTree(program as All, lower as Lowerings<All>),
    show,
    inspect: definition.inspect ?? ((value) => show(value) ?? formatValue(value)),
    members: (value) => definition.repl?.members?.(value),
    describe: definition.describe ?? (({ value }) => (typeof value === "string" ? value : (show(value) ?? "error"))),
    report: definition.report ?? (() => undefined),
    reportSyntax: definition.reportSyntax ?? (() => undefined),
    isLibrary: definition.isLibrary ?? (() => false),
  };
  const language: Openable = {
    name,
    extensions: definition.extensions ?? [],
    parser: parser as unknown as Parser,
    repl: definition.repl,
    parse: dialect.parse,
    warnings: (text, options = {}) => warningsOf(dialect, text, options),
    [OPEN]: (options) => new LanguageSandbox(dialect, options),
  };
  return language;
}

/** Makes a sandbox that runs a language's programs under limits. It shares no state with any other sandbox. */
export function createSandbox(language: Language, options: SandboxOptions = {}): Sandbox {
  if (typeof (language as Partial<Openable> | undefined)?.[OPEN] !== "function") {
    throw new TypeError("createSandbox needs a language made by defineLanguage");
  }
  return (language as Openable)[OPEN](options);
}
