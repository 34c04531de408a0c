// The faults of a grammar that its syntax does not rule out.

import { didYouMean, fail } from "../../../grammar/error.js";
import type { Name } from "../../../grammar/model.js";
import { type AntlrFile, type AntlrGrammar, type Command, EOF, elementsOf, isTokenName, type Rule } from "../model.js";

/** What the argument of each lexer command names, if it takes one. */
const COMMANDS: ReadonlyMap<string, "token" | "channel" | "mode" | undefined> = new Map([
  ["skip", undefined],
  ["more", undefined],
  ["popMode", undefined],
  ["type", "token"],
  ["channel", "channel"],
  ["mode", "mode"],
  ["pushMode", "mode"],
]);

/** Checks what can be told from one file. */
export function checkDefinitions({ rules }: AntlrFile): void {
  const seen = new Set<string>();
  for (const { name, span } of rules) {
    if (name === EOF) fail("reserved-name", "'EOF' is the end of the input, so it cannot be defined", span);
    if (seen.has(name)) fail("duplicate-definition", `'${name}' is defined twice`, span);
    seen.add(name);
  }
}

/** Checks that every name is defined, and is of the right kind for its place. */
export function checkGrammar({ parserRules, lexerRules, tokens, channels, modes }: AntlrGrammar): void {
  const parserNames = new Set(parserRules.map(({ name }) => name));
  for (const rule of parserRules) checkParserRule(rule, parserNames);

  const lexerNames = new Set([EOF, ...lexerRules.map(({ name }) => name)]);
  const known = {
    token: new Set([EOF, ...tokens.map(({ name }) => name)]),
    channel: new Set(["DEFAULT_TOKEN_CHANNEL", "HIDDEN", ...channels]),
    mode: new Set(modes),
  };
  for (const element of lexerRules.flatMap(({ body }) => elementsOf(body))) {
    if (element.kind === "reference") {
      if (!isTokenName(element.name)) {
        fail("misplaced-rule", `a lexer rule cannot use the parser rule '${element.name}'`, element.span);
      }
      checkDefined(element, lexerNames, "lexer rule");
    } else if (element.kind === "block") {
      for (const command of element.alternatives.flatMap(({ commands }) => commands)) checkCommand(command, known);
    }
  }
}

function checkParserRule({ name, body }: Rule, rules: ReadonlySet<string>): void {
  for (const element of elementsOf(body)) {
    if (element.kind === "reference" && !isTokenName(element.name)) checkDefined(element, rules, "rule");
    if (element.kind === "set")
      fail("misplaced-range", "only a lexer rule can have a range of characters", element.span);
  }
  const bare = body.alternatives.find(({ label }) => label === undefined);
  if (bare !== undefined && body.alternatives.some(({ label }) => label !== undefined)) {
    fail("missing-label", `this alternative needs a '# label', since others of '${name}' have one`, bare.span);
  }
}

function checkCommand(
  command: Command,
  known: Readonly<Record<"token" | "channel" | "mode", ReadonlySet<string>>>,
): void {
  const { name, argument, span } = command;
  checkDefined(command, COMMANDS, "command");
  const kind = COMMANDS.get(name);
  if (kind === undefined) {
    if (argument !== undefined) fail("bad-command", `'${name}' takes no argument`, argument.span);
  } else if (argument === undefined) fail("bad-command", `'${name}' needs a ${kind} in parentheses`, span);
  else if (!/^\d/.test(argument.name)) checkDefined(argument, known[kind], kind);
}

function checkDefined(
  { name, span }: Name,
  known: ReadonlySet<string> | ReadonlyMap<string, unknown>,
  kind: string,
): void {
  if (!known.has(name)) fail("undefined-name", `there is no ${kind} '${name}'`, span, didYouMean(name, known.keys()));
}
