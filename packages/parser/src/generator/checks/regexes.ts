import type { Diagnostic } from "@patois/lexer";
import { PatternError, regex } from "@patois/lexer/automata";
import { error } from "../../grammar/error.js";
import { placeOf } from "../../grammar/located.js";
import { type Atom, atomsOf, type Grammar } from "../../grammar/model.js";

/** Each regex that does not compile, with its fault. */
export function* badRegexes({ rules, terminals, ignores }: Grammar): Iterable<[Atom, Diagnostic]> {
  const expressions = [...[...rules, ...terminals].map(({ body }) => body), ...ignores.map(({ atom }) => atom)];
  for (const atom of expressions.flatMap(atomsOf)) {
    if (atom.kind !== "regex" || atom.title !== undefined) continue;
    try {
      regex(atom.source, atom.flags);
    } catch (thrown) {
      if (!(thrown instanceof PatternError)) throw thrown;
      const span = placeOf(thrown, atom);
      const text = span.source.text.slice(span.start, span.end);
      const hints = /^[()*+?]$/.test(text) ? [`to match the character itself, write '\\${text}'`] : [];
      yield [atom, error(thrown.code, thrown.message, span, hints)];
    }
  }
}
