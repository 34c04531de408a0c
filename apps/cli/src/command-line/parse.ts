import { parseArgs } from "node:util";
import { UsageError } from "../io/exit.js";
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
  const options: Options = Object.fromEntries(given.map((option) => [option.name, readOption(command, option)]));
  checkOperands(command, operands);
  return { kind: "command", command, operands, options };
}

function split(args: readonly string[]): { words: string[]; given: GivenOption[] } {
  const { tokens } = parseArgs({
    // Hides the dash of code such as `-2 + 1`, which would be read as a group of short options.
    args: args.map((arg) => (isOption(arg) ? arg : "")),
    options: Object.fromEntries(
      ALL_OPTIONS.map(([name, { kind, short }]) => [
        name,
        { type: kind === "flag" ? "boolean" : "string", ...(short && { short }) } as const,
      ]),
    ),
    strict: false,
    tokens: true,
  });
  const words: string[] = [];
  const given: GivenOption[] = [];
  for (const token of tokens) {
    if (token.kind === "positional") words.push(args[token.index]!);
    if (token.kind !== "option") continue;
    // A following option is not a value, and leaves this one without any.
    const following = token.value === "" ? args[token.index + 1] : undefined;
    given.push({ name: token.name, flag: token.rawName, text: token.inlineValue ? token.value : following });
  }
  return { words, given };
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
  const { forms } = COMMANDS[command];
  const count = operands.length;
  if (forms.some((form) => (form.at(-1)?.endsWith("...") ? count >= form.length : count === form.length))) return;

  const extra = operands[Math.max(...forms.map((form) => form.length))];
  const usage = synopses(command).map((synopsis) => `patois ${synopsis}`);
  throw new UsageError(
    extra === undefined ? `'${command}' needs more arguments` : `unexpected argument '${extra}'`,
    `the usage is ${usage.join(", or ")}`,
  );
}
