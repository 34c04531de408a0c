// Finds a language's operators through its parser, and its functions through a sandbox.

import type { Language, Sandbox } from "@patois/evaluator";
import { PatoisError } from "@patois/lexer";
import { type Operation, type Subject, spell } from "./subject.js";

/** Whether `code` is a program of the language. */
function parses(language: Language, code: string): boolean {
  try {
    language.parse(code);
    return true;
  } catch (error) {
    if (error instanceof PatoisError) return false;
    throw error;
  }
}

/** Operations for forms of syntax, named as they are written. */
export function forms(written: readonly string[]): Operation[] {
  return written.map((form) => ({ name: spell({ name: "", form }, ["a", "b", "c"]).replace(/\n */g, " "), form }));
}

/** Every prefix, infix, postfix and bracketing operator that the parser takes. */
export function operators(language: Language): Operation[] {
  const tokensAfter = (text: string): string[] => {
    const literals = language.parser.expected(text).filter((token) => token.startsWith('"'));
    return literals.map((token) => JSON.parse(token) as string);
  };
  const prefixes = tokensAfter("");
  // A token that starts an expression may only be starting the next statement.
  const infixes = tokensAfter("a ").filter((token) => !parses(language, token));
  const written = [
    ...prefixes.filter((token) => !parses(language, token)).map((token) => `${token} $0`),
    ...infixes.flatMap((token) => [`$0 ${token} $1`, `$0 ${token}`]),
    ...infixes.flatMap((token) => (/^\w/.test(token) ? ["in", "not"].map((next) => `$0 ${token} ${next} $1`) : [])),
    ...infixes.flatMap((token) => (token === "[" ? ["$0[$1]", "$0[$1] = $2", "$0[$1:$2]", "$0[::$1]"] : [])),
  ];
  return forms(written).filter(({ name }) => parses(language, name));
}

/** A call of each built-in name. Those that are no functions accept no operands, and so drop out. */
export function builtins(box: Sandbox): Operation[] {
  const defined = new Set(box.names());
  const names = box.names({ builtins: true }).filter((name) => !defined.has(name));
  return names.map((name) => ({ name, form: `${name}($*)` }));
}

/** A trier for a language where an error ends the run, so that a failure cannot be repeated. */
export function plainTrier(assign: Subject["assign"]): Subject["trier"] {
  return (box, code, names) => (operands) => {
    try {
      box.run([...operands.map((source, place) => assign(names[place]!, source)), code].join("\n"), { script: true });
      return { outcome: "value" };
    } catch (error) {
      if (!(error instanceof PatoisError)) throw error;
      const isCount = /number of arguments|\d arguments?\b/.test(error.diagnostics[0]!.message);
      return { outcome: isCount ? "wrongCount" : "refused" };
    }
  };
}
