// A terminal for each token type. ANTLR's lexer has an automaton of its own, so these have no patterns.

import { choice } from "@patois/lexer/automata";
import type { Terminal } from "../../../generator/expand/plain.js";
import type { Alternative, AntlrGrammar } from "../model.js";
import { literalOf } from "../read/vocabulary.js";

const NO_PATTERN = choice([]);
const DEFAULT_CHANNEL = ["DEFAULT_TOKEN_CHANNEL", "0"];

/** By name, in the order of their numbers. */
export function terminalsOf(grammar: AntlrGrammar): Map<string, Terminal> {
  const rules = new Map(grammar.lexerRules.map((rule) => [rule.name, rule]));
  const retyped = retypedTokens(grammar);
  return new Map(
    grammar.tokens.map(({ name, span }, index) => {
      const rule = rules.get(name);
      // Several rules may make a token that is retyped, so its text is not known.
      const literal = rule && !retyped.has(name) ? literalOf(rule) : undefined;
      const terminal: Terminal = {
        kind: "terminal",
        id: index + 1,
        name,
        named: !name.startsWith('"'),
        hidden: false,
        pattern: NO_PATTERN,
        literal: literal && { ...literal, ignoreCase: rule?.caseInsensitive ?? false },
        modeChanges: [],
        modes: new Set(),
        ignoredIn: new Set(),
        span,
        precedence: undefined,
        soft: false,
      };
      return [name, terminal];
    }),
  );
}

/** The token types that can reach the parser, which are all that `.` and `~` need to match. */
export function visibleTokens(grammar: AntlrGrammar): Set<string> {
  const visible = retypedTokens(grammar);
  for (const { kind, name, body } of grammar.lexerRules) {
    if (kind === "lexer" && body.alternatives.some(reachesParser)) visible.add(name);
  }
  return visible;
}

function reachesParser({ commands }: Alternative): boolean {
  return commands.every(({ name, argument }) =>
    name === "channel" ? DEFAULT_CHANNEL.includes(argument!.name) : !["skip", "more", "type"].includes(name),
  );
}

/** The token types that a `type` command gives. */
function retypedTokens({ lexerRules, tokens }: AntlrGrammar): Set<string> {
  const commands = lexerRules.flatMap(({ body }) => body.alternatives.flatMap((each) => each.commands));
  const targets = commands.flatMap(({ name, argument }) => (name === "type" ? [argument!.name] : []));
  return new Set(targets.map((target) => tokens[Number(target) - 1]?.name ?? target));
}
