import { parseArgs } from "node:util";
import { UsageError } from "../io/exit.js";
import { isForProgram, runsPython } from "./program-arguments.js";
import { COMMANDS, type CommandName, OPTIONS, type Option, type OptionName, type Options, synopses } from "./table.js";
import { didYouMean, readValue } from "./values.js";

export type Request =
  | { readonly kind: "version" }
  | { readonly kind: "help"; readonly command: CommandName | undefined }
  | {
      readonly kind: "command";
      readonly command: CommandName;
      readonly operands: readonly string[];
      readonly options: Options;
    };

interface GivenOption {
  readonly name: string;
  /** As it was typed. */
  readonly flag: string;
  readonly text: string | undefined;
}

interface Split {
  readonly words: string[];
  /** The index of each word among the arguments. */
  readonly places: number[];
  readonly given: GivenOption[];
}

const ALL_OPTIONS: readonly [string, Option][] = Object.entries(OPTIONS);

/** @throws UsageError */
export function parseCommandLine(args: readonly string[]): Request {
  const { words, given } = split(args);
  const [first, ...operands] = words;
  if (first === "help" || given.some(({ name }) => name === "help")) {
    const topic = first === "help" ? operands[0] : first;
    return { kind: "help", command: topic === undefined ? undefined : commandNamed(topic) };
  }
  if (given.some(({ name }) => name === "version")) return { kind: "version" };

  const command = commandNamed(first ?? "repl");
  const options: Record<string, unknown> = {};
  for (const option of given) {
    const value = readOption(command, option);
    const isList = OPTIONS[option.name as OptionName].kind === "list";
    options[option.name] = isList ? [options[option.name] ?? [], value].flat() : value;
  }
  checkOperands(command, takesArguments(words, given) ? operands.slice(0, 1) : operands);
  return { kind: "command", command, operands, options };
}

function takesArguments(words: readonly string[], given: readonly GivenOption[]): boolean {
  return runsPython(words, given.findLast(({ name }) => name === "lang")?.text);
}

/** Parts the operands from the options. The options of a Python program count as operands. */
function split(args: readonly string[]): Split {
  const plain = splitBy(args, isOption);
  if (!takesArguments(plain.words, plain.given)) return plain;
  const file = plain.places[1]!;
  const isOurs = (arg: string): boolean => arg === "--" || !isForProgram(arg.replace(/^-+|=.*/gs, ""));
  return splitBy(args, (arg, index) => isOption(arg) && (index < file || isOurs(arg)));
}

function splitBy(args: readonly string[], counts: (arg: string, index: number) => boolean): Split {
  const { tokens } = parseArgs({
    // Hides the dash of code such as `-2 + 1`, which would be read as a group of short options.
    args: args.map((arg, index) => (counts(arg, index) ? arg : "")),
    options: Object.fromEntries(
      ALL_OPTIONS.map(([name, { kind, short }]) => [
        name,
        { type: kind === "flag" ? "boolean" : "string", ...(short && { short }) } as const,
      ]),
    ),
    strict: false,
    tokens: true,
  });
  const places: number[] = [];
  const given: GivenOption[] = [];
  for (const token of tokens) {
    if (token.kind === "positional") places.push(token.index);
    if (token.kind !== "option") continue;
    // A following option is not a value, and leaves this one without any.
    const following = token.value === "" ? args[token.index + 1] : undefined;
    given.push({ name: token.name, flag: token.rawName, text: token.inlineValue ? token.value : following });
  }
  return { words: places.map((index) => args[index]!), places, given };
}

function isOption(arg: string): boolean {
  return /^--($|[a-z][\w-]*($|=))/i.test(arg) || ALL_OPTIONS.some(([, { short }]) => short && arg === `-${short}`);
}

function commandNamed(name: string): CommandName {
  if (Object.hasOwn(COMMANDS, name)) return name as CommandName;
  const hint = /\.\w+$/.test(name)
    ? `to run a program: patois run ${name}`
    : didYouMean(name, [...Object.keys(COMMANDS), "help", "--help", "--version"]);
  const what = /^-./.test(name) ? "option" : "command";
  throw new UsageError(`unknown ${what} '${name}'`, hint ?? "see 'patois --help'");
}

function readOption(command: CommandName, { name, flag, text }: GivenOption): ReturnType<typeof readValue> {
  const allowed: readonly string[] = COMMANDS[command].options;
  if (allowed.includes(name)) return readValue(flag, OPTIONS[name as OptionName], text);
  const seeHelp = `see 'patois ${command} --help'`;
  if (Object.hasOwn(OPTIONS, name)) throw new UsageError(`'${command}' does not take ${flag}`, seeHelp);
  const flags = [...allowed, "help", "version"].map((option) => `--${option}`);
  throw new UsageError(`unknown option '${flag}'`, didYouMean(flag, flags) ?? seeHelp);
}

function checkOperands(command: CommandName, operands: readonly string[]): void {
  if (operands.filter((operand) => operand === "-").length > 1) {
    throw new UsageError("standard input ('-') can be read only once");
  }
  const forms = COMMANDS[command].forms.map((form) => form.filter((operand) => !operand.startsWith("[")));
  const count = operands.length;
  if (forms.some((form) => (form.at(-1)?.endsWith("...") ? count >= form.length : count === form.length))) return;

  const extra = operands[Math.max(...forms.map((form) => form.length))];
  const usage = synopses(command).map((synopsis) => `patois ${synopsis}`);
  throw new UsageError(
    extra === undefined ? `'${command}' needs more arguments` : `unexpected argument '${extra}'`,
    `the usage is ${usage.join(", or ")}`,
  );
}
