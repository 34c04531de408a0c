// The TypeScript types of a grammar's nodes.

import type { Compiled } from "../tables/compiled.js";
import { type Children, MANY, NONE, ONE } from "../tables/shapes.js";
import { inlineCode, Quotations } from "./comments.js";

/** Names that the generated module needs for itself. */
const RESERVED = ["Node", "Root", "Tables", "Token", "Tree", "Parser", "Actions", "Handlers", "Record", "NoInfer"];
/** Standard types that a node's type would hide wherever it is imported. */
const GLOBALS =
  `Array ArrayBuffer Awaited BigInt Boolean Date Error Exclude Extract Function Generator Iterable Iterator
  Map Math Number Object Omit Parameters Partial Pick Promise Readonly ReadonlyArray RegExp Required ReturnType Set
  String Symbol WeakMap WeakSet`.split(/\s+/);
const LINE_WIDTH = 120;

/** Declares an interface for each tree, a union for each rule that stands for several, and `Node` and `Root`. */
export function declareNodeTypes(compiled: Compiled): string[] {
  const { productions, shapes, starts, rules } = compiled;
  const quotations = new Quotations(productions);
  let roots = 0n;
  for (const start of starts) {
    // The runtime wraps whatever is not exactly one node in a tree named after the rule.
    const content = shapes.yields.get(start)!;
    roots |= content.sole | (content.counts === ONE ? 0n : shapes.wrap(start.name, content).types);
  }

  const taken = new Set([...RESERVED, ...GLOBALS]);
  const identifier = (wanted: string): string => {
    let name = wanted;
    for (let count = 1; taken.has(name); count++) name = `${wanted}Node${count > 1 ? count : ""}`;
    taken.add(name);
    return name;
  };
  const literals = literalValues(compiled);
  const tokenType = (name: string): string => {
    const value = literals.get(name);
    return `Token<${quote(name)}${value === undefined ? "" : `, ${JSON.stringify(value)}`}>`;
  };
  const members = shapes.types
    .map((type, index) => ({ ...type, bit: 1n << BigInt(index) }))
    .sort((a, b) => Number(a.token) - Number(b.token) || (a.name < b.name ? -1 : 1))
    .map((type) => ({ ...type, text: type.token ? tokenType(type.name) : identifier(pascalCase(type.name)) }));
  const within = (types: bigint): string[] => members.filter(({ bit }) => types & bit).map(({ text }) => text);

  // Each union is written with the help of the smaller ones, the largest first.
  const unions: { text: string; types: bigint }[] = [];
  const alternatives = (types: bigint): string[] => {
    const parts: string[] = [];
    let rest = types;
    for (const union of unions) {
      if ((union.types & ~types) !== 0n || (union.types & rest) === 0n) continue;
      parts.push(union.text);
      rest &= ~union.types;
    }
    return types === 0n ? ["never"] : [...parts, ...within(rest)];
  };
  const unionDeclarations = [...rules.values()]
    .map((rule) => ({ name: rule.name, ...shapes.yields.get(rule)! }))
    .filter(({ counts, types }) => counts === ONE && within(types).length > 1)
    .sort((a, b) => within(a.types).length - within(b.types).length)
    .map(({ name, types }) => {
      const text = identifier(`Any${pascalCase(name)}`);
      const declaration = declareUnion(text, alternatives(types));
      unions.unshift({ text, types });
      return `${quotations.ofRule(name)}\n${declaration}`;
    });

  const fieldType = ({ counts, types }: Children): string => {
    const parts = alternatives(types);
    if (counts & MANY) return parts.length > 1 ? `readonly (${parts.join(" | ")})[]` : `readonly ${parts[0]}[]`;
    return [...parts, ...(counts & NONE ? ["undefined"] : [])].join(" | ");
  };
  const trees = members.filter(({ token }) => !token);
  const parentType = (child: bigint): string => {
    let types = 0n;
    for (const { name, bit } of trees) if (shapes.contents.get(name)!.types & child) types |= bit;
    if (!(roots & child)) return alternatives(types).join(" | ");
    return [...(types === 0n ? [] : alternatives(types)), "undefined"].join(" | ");
  };
  const declareTree = (text: string, name: string, bit: bigint): string => {
    const { fields, types } = shapes.contents.get(name)!;
    const lines = [...fields].map(
      ([label, field]) => `  /** ${describeField(label, field)} */\n  readonly ${label}: ${fieldType(field)};\n`,
    );
    const record = lines.length > 0 ? `{\n${lines.join("")}}` : "Record<never, never>";
    const base = `Tree<${quote(name)}, ${record}, ${alternatives(types).join(" | ")}, Node>`;
    const parent = `  /** The tree around this one. */\n  readonly parent: ${parentType(bit)};\n`;
    return `export interface ${text} extends ${base} {\n${parent}}`;
  };

  return [
    ...trees.map(({ text, name, bit }) => `${quotations.ofNode(name)}\n${declareTree(text, name, bit)}`),
    ...unionDeclarations,
    `/** Any node of this grammar. Its \`name\` tells which. */\n${declareUnion("Node", within(-1n))}`,
    `/** What \`parse\` returns. */\n${declareUnion("Root", alternatives(roots))}`,
  ];
}

/** The only text that each token can have, by its name. It is `undefined` for a token that can have several. */
function literalValues({ productions, tables }: Compiled): Map<string, string | undefined> {
  const values = new Map<string, string | undefined>();
  const note = (name: string, value: string | undefined): void => {
    // Several modes may each define a terminal of the same name.
    values.set(name, values.has(name) && values.get(name) !== value ? undefined : value);
  };
  for (const { lhs, slots } of productions) {
    if (lhs.shape === "token" || lhs.shape === "hidden-token") note(lhs.name, undefined);
    for (const { symbol } of slots) {
      if (symbol.kind === "terminal") note(symbol.name, symbol.literal?.ignoreCase ? undefined : symbol.literal?.text);
    }
  }
  // The last line's newline is supplied, with no text, if the input lacks it.
  const layout = tables.indentation ?? tables.indenter;
  if (layout) note(tables.names[layout.newline]!, undefined);
  return values;
}

function describeField(label: string, { counts }: Children): string {
  if (counts & MANY) return `The children labelled ${inlineCode(label)}, in source order.`;
  return `The child labelled ${inlineCode(label)}${counts & NONE ? ", if there is one" : ""}.`;
}

function declareUnion(name: string, parts: readonly string[]): string {
  const line = `export type ${name} = ${parts.join(" | ")};`;
  return line.length <= LINE_WIDTH ? line : `export type ${name} =${parts.map((part) => `\n  | ${part}`).join("")};`;
}

function pascalCase(name: string): string {
  const joined = name.replace(/(?:^|_)_*(.?)/g, (_, letter: string) => letter.toUpperCase());
  return /^\p{Lu}/u.test(joined) ? joined : `Rule${joined}`;
}

/** The name of a literal has quotes of its own, which read better unescaped. */
function quote(text: string): string {
  return /^"[ -&(-[\]-~]*$/.test(text) ? `'${text}'` : JSON.stringify(text);
}
