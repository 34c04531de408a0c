// Whether a rename is safe is found by trying it: the new text must have the same names, bound in the same way.
// That one test covers keywords, malformed names, clashes and capture, for any grammar.

import { Bindings, type Name } from "./bindings.js";
import type { OpenProgram } from "./program.js";

/** Why `uses`, which are in the order of the text, cannot become `name`; or `undefined` if they can. */
export function checkRename(program: OpenProgram, uses: readonly Name[], name: string): string | undefined {
  const { parser, symbols = {} } = program.syntax;
  const { text } = program.parsed;
  const kept = uses.map(({ start }, index) => text.slice(uses[index - 1]?.end ?? 0, start));
  const renamed = [...kept, text.slice(uses.at(-1)!.end)].join(name);
  const { tree, diagnostics } = parser.recover(renamed);
  const before = program.bindings.names;
  const after = new Bindings(tree, symbols).names;

  const changed = new Set(uses);
  const isWhole = (old: Name, index: number): boolean =>
    !changed.has(old) || renamed.slice(after[index]!.start, after[index]!.end) === name;
  const parses = diagnostics.length <= parser.recover(text).diagnostics.length;
  if (!parses || after.length !== before.length || !before.every(isWhole)) return `'${name}' cannot be a name here`;

  const [was, is] = [targetsOf(before), targetsOf(after)];
  const moved = before.find((_, index) => was[index] !== is[index]);
  if (moved === undefined) return undefined;
  const { line } = program.parsed.position(moved.start);
  return `'${name}' is already used: the '${moved.text}' on line ${line} would mean something else`;
}

/** For each name, the index of its variable's first definition. */
function targetsOf(names: readonly Name[]): (number | undefined)[] {
  const indexes = new Map(names.map((name, index) => [name, index]));
  return names.map(({ variable }) => variable && indexes.get(variable.definitions[0]!));
}
