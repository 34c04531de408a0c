// Every command and option, as data. Parsing, usage errors and the help all follow from these tables.

export type Option = { readonly summary: string; readonly short?: string } & (
  | { readonly kind: "flag" }
  | { readonly kind: "text" | "list" | "integer" | "number"; readonly placeholder: string }
  | { readonly kind: "choice"; readonly choices: readonly string[] }
);

/** Deep enough for real recursion, and shallow enough to stop a runaway one at once. */
export const DEFAULT_DEPTH = 200_000;

export const OPTIONS = {
  lang: { kind: "text", placeholder: "NAME", summary: "banana, calc, python, or the path of a language module" },
  grammar: { kind: "text", placeholder: "FILE", summary: "Show each entry's tree under this grammar" },
  backend: { kind: "choice", choices: ["auto", "js", "vm"], summary: "How programs are run (default: auto)" },
  decimal: { kind: "flag", summary: "For calc: use decimal numbers of 34 digits" },
  path: { kind: "list", placeholder: "DIR", summary: "For Python: import from this folder too; may be repeated" },
  mount: {
    kind: "text",
    placeholder: "DIR[:rw]",
    summary: "For Python: lend this folder, read-only unless marked :rw",
  },
  "max-steps": { kind: "integer", placeholder: "N", summary: "Stop after N steps" },
  "max-depth": { kind: "integer", placeholder: "N", summary: `Stop at N nested calls (default: ${DEFAULT_DEPTH})` },
  "max-memory": { kind: "number", placeholder: "MB", summary: "Stop at this many megabytes of memory" },
  timeout: { kind: "number", placeholder: "MS", summary: "Stop after this many milliseconds" },
  format: { kind: "choice", choices: ["pretty", "json"], summary: "How to print the result (default: pretty)" },
  start: { kind: "text", placeholder: "RULE", summary: "Parse from this rule" },
  parser: { kind: "choice", choices: ["lr", "general"], summary: "general takes any context-free grammar" },
  indent: { kind: "text", placeholder: "NAMES", summary: "For .lark grammars: NEWLINE[,INDENT,DEDENT] or off" },
  encoding: { kind: "text", placeholder: "NAME", summary: "Read files in this encoding (default: UTF-8 or UTF-16)" },
  recover: { kind: "flag", summary: "Report every syntax error, and print the repaired tree" },
  trace: { kind: "flag", summary: "Print each step of the parser to standard error" },
  ambiguities: { kind: "flag", summary: "Print the readings that the general parser chose between" },
  strict: { kind: "flag", summary: "Fail on warnings too" },
  tables: { kind: "flag", summary: "Print a grammar's parser states and lexer automata" },
  svg: { kind: "flag", summary: "Draw one SVG picture instead of an HTML page" },
  embed: { kind: "flag", summary: "Leave out the page wrapper" },
  head: { kind: "text", placeholder: "HTML", summary: "Add markup to the page's head" },
  body: { kind: "text", placeholder: "HTML", summary: "Add markup before the diagrams" },
  vertical: { kind: "integer", placeholder: "N", summary: "Stack choices of N or more alternatives (default: 2)" },
  width: { kind: "integer", placeholder: "PIXELS", summary: "Wrap sequences at this width (default: 760)" },
  "no-labels": { kind: "flag", summary: "Leave out labels and aliases" },
  groups: { kind: "flag", summary: "Outline parenthesised groups" },
  "id-prefix": { kind: "text", placeholder: "TEXT", summary: "Start every id with this (default: rule-)" },
  ir: { kind: "flag", summary: "Print the linear code that both back ends start from" },
  "no-optimize": { kind: "flag", summary: "Fold no constants, and keep dead code" },
  output: { kind: "text", short: "o", placeholder: "FILE", summary: "Write to this file instead of standard output" },
  update: { kind: "flag", summary: "Rewrite the expectations that differ" },
  watch: { kind: "flag", summary: "Do it again whenever a file that was read changes" },
  stdio: { kind: "flag", summary: "Talk over standard input and output (the default)" },
  clientProcessId: { kind: "integer", placeholder: "PID", summary: "Exit when this process has ended" },
  help: { kind: "flag", short: "h", summary: "Show help" },
  version: { kind: "flag", short: "v", summary: "Show the version" },
} as const satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;

type ValueOf<O> = O extends { choices: readonly (infer Choice)[] }
  ? Choice
  : O extends { kind: Option["kind"] }
    ? { flag: true; text: string; list: string[]; integer: number; number: number; choice: never }[O["kind"]]
    : never;

export type Options = { readonly [Name in OptionName]?: ValueOf<(typeof OPTIONS)[Name]> };

export interface Command {
  readonly summary: string;
  /** Extra text for the command's own help page. */
  readonly details: string;
  /** The ways to give its operands. One that ends in `...` may repeat, and one in brackets may be left out. */
  readonly forms: readonly (readonly string[])[];
  readonly options: readonly OptionName[];
}

export type CommandName =
  | "repl"
  | "run"
  | "eval"
  | "parse"
  | "tokens"
  | "check"
  | "disassemble"
  | "test"
  | "diagram"
  | "generate"
  | "init"
  | "lsp";

const RUNNING = [
  "lang",
  "decimal",
  "backend",
  "path",
  "mount",
  "max-steps",
  "max-depth",
  "max-memory",
  "timeout",
  "encoding",
] as const;
const PARSING = ["lang", "format", "start", "parser", "indent", "encoding"] as const;
const GRAMMAR_OR_PROGRAM = [["GRAMMAR", "INPUT"], ["PROGRAM"]];

export const COMMANDS: Readonly<Record<CommandName, Command>> = {
  repl: {
    summary: "Start an interactive session (the default)",
    details:
      "The language is BananaScript unless --lang names another. Type :help in it. Over a pipe it prints only results.",
    forms: [[]],
    options: [...RUNNING, "grammar", "start", "parser", "indent"],
  },
  run: {
    summary: "Run a program",
    details:
      "The file's extension picks the language, a built-in one or one in patois.json, unless --lang does.\n" +
      "A Python program can import the modules beside it.\n" +
      "It finds the arguments in sys.argv, with any options after FILE that are not below, and everything after '--'.",
    forms: [["FILE", "[ARGUMENT...]"]],
    options: RUNNING,
  },
  eval: {
    summary: "Run code and print its value",
    details: "The language is BananaScript unless --lang names another.",
    forms: [["CODE"]],
    options: RUNNING,
  },
  parse: {
    summary: "Print the tree of an input or a program",
    details: "A program's extension picks the language, a built-in one or one in patois.json, unless --lang does.",
    forms: GRAMMAR_OR_PROGRAM,
    options: [...PARSING, "recover", "trace", "ambiguities"],
  },
  tokens: {
    summary: "Print the tokens of an input or a program",
    details: "These are the tokens as the parser reads them, those left out of the tree included.",
    forms: GRAMMAR_OR_PROGRAM,
    options: PARSING,
  },
  check: {
    summary: "Report the faults in grammars, or in programs' syntax",
    details:
      "A file is a program if its extension, patois.json or --lang says so, and otherwise a grammar. Nothing is run.",
    forms: [["FILE..."]],
    options: ["lang", "start", "parser", "indent", "strict", "tables", "encoding"],
  },
  disassemble: {
    summary: "Print a program's bytecode",
    details: "The file's extension picks the language unless --lang does. Nothing is run.",
    forms: [["FILE"]],
    options: ["lang", "ir", "no-optimize", "encoding"],
  },
  test: {
    summary: "Check example inputs against their expected trees or errors",
    details: "Each file names its grammar. In a diff, - marks what was expected and + what happened.",
    forms: [["FILE..."]],
    options: ["update", "watch", "start", "parser", "indent", "encoding"],
  },
  diagram: {
    summary: "Draw a grammar as railroad diagrams",
    details: "The output's extension, .html or .svg, picks the format. The grammar may have conflicts.",
    forms: [["GRAMMAR"]],
    options: [
      "output",
      "svg",
      "embed",
      "head",
      "body",
      "vertical",
      "width",
      "no-labels",
      "groups",
      "id-prefix",
      "encoding",
    ],
  },
  generate: {
    summary: "Write a grammar's parser as a typed module",
    details:
      "-o FILE.ts writes TypeScript, FILE.js writes JavaScript and FILE.d.ts, and FILE.json only the tables.\n" +
      "--start takes several rules, separated by commas.",
    forms: [["GRAMMAR"]],
    options: ["output", "watch", "start", "parser", "indent", "strict", "encoding"],
  },
  init: {
    summary: "Start a language of your own",
    details: "It writes a TypeScript project with a grammar, a lowering, tests and an example, and overwrites nothing.",
    forms: [["DIR"]],
    options: [],
  },
  lsp: {
    summary: "Start the language server, for an editor",
    details: "It serves grammars, the built-in languages, and the file types that a patois.json maps to grammars.",
    forms: [[]],
    options: ["stdio", "clientProcessId"],
  },
};

export function synopses(name: CommandName): string[] {
  return COMMANDS[name].forms.map((form) => [name, ...form].join(" "));
}
