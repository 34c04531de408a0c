// Finds the terminals that are a choice of words, such as `BOOL: "true" | "false"`, which editors treat as keywords.

import type { Expression, TerminalDefinition } from "../../grammar/model.js";

/** The words of `body`, if it matches nothing else. `named` gives the words of another terminal. */
function wordsIn(body: Expression, named: (name: string) => readonly string[] | undefined): string[] | undefined {
  switch (body.kind) {
    case "literal":
      return isWord(body.text) ? [body.text] : undefined;
    case "regex":
      return body.source.split("|").every(isWord) ? body.source.split("|") : undefined;
    case "reference":
      return named(body.name)?.slice();
    case "choice": {
      const parts = body.alternatives.map(({ items }) => (items.length === 1 ? wordsIn(items[0]!, named) : undefined));
      return parts.every((part) => part !== undefined) ? [...new Set(parts.flat())] : undefined;
    }
    case "repeat":
    case "labelled":
      return undefined;
  }
}

/** A Unicode property is slow to compile, so ASCII text is tested without one. */
function isWord(text: string): boolean {
  return /^[ -~]*$/.test(text) ? /^_*[A-Za-z](?:-?\w)*$/.test(text) : /^_*\p{L}(?:-?\p{ID_Continue})*$/u.test(text);
}

/** Gives the words of a terminal that is a choice of them. No terminal may be recursive. */
export function wordFinder(
  definitionOf: (name: string) => TerminalDefinition,
): (body: Expression) => readonly string[] | undefined {
  const known = new Map<string, readonly string[] | undefined>();
  const named = (name: string): readonly string[] | undefined => {
    if (!known.has(name)) known.set(name, wordsIn(definitionOf(name).body, named));
    return known.get(name);
  };
  return (body) => {
    const words = body.kind === "literal" ? undefined : wordsIn(body, named);
    // A choice of single letters is a character class.
    return words?.some((word) => word.length > 1) ? words : undefined;
  };
}
