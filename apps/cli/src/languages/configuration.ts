// The reader of `patois.json`, which maps file types to grammars, for the commands and the language server.
// The file is data only, so that opening a project runs none of its code.

import { basename, dirname, resolve } from "node:path";
import { type Diagnostic, type Span, suggest } from "@patois/lexer";
import { createParser, type Parser, type SyntaxNode } from "@patois/parser";

export const CONFIGURATION_FILE = "patois.json";
const VERSION = 1;
const SYMBOL_KEYS = ["definitions", "references", "scopes"] as const;

/** The text of the file at an absolute path, if it can be read. */
type Read = (path: string) => string | undefined;

/** A string of the file, with its place for a later diagnostic. */
export interface Setting {
  readonly value: string;
  readonly span: Span;
}

/** Selectors for the nodes that define names, use them and bound their scopes. */
export type SymbolSettings = { readonly [Key in (typeof SYMBOL_KEYS)[number]]?: Setting };

export interface Mapping {
  readonly extensions: readonly string[];
  /** An absolute path. */
  readonly grammar: string;
  readonly start: string | undefined;
  readonly parser: "lr" | "general" | undefined;
  /** The absolute path of the module that gives the language its meaning. Only the commands load it. */
  readonly module: Setting | undefined;
  readonly symbols: SymbolSettings | undefined;
}

export interface Configuration {
  readonly mappings: readonly Mapping[];
  readonly faults: readonly Diagnostic[];
}

// Unlike `JSON.parse`, a tree knows where each value stands.
const JSON_GRAMMAR = String.raw`
start: _value
_value: object | array | STRING | NUMBER | CONSTANT
object: "{" (member ("," member)*)? "}"
member: STRING ":" _value
array: "[" (_value ("," _value)*)? "]"
STRING: /"([^"\\\x00-\x1f]|\\["\\\/bfnrt]|\\u[\da-fA-F]{4})*"/
NUMBER: /-?(0|[1-9]\d*)(\.\d+)?([eE][+\-]?\d+)?/
CONSTANT: "true" | "false" | "null"
%ignore /\s+/
`;
let json: Parser | undefined;

/** A faulty entry is left out, and the others still count. `name` stands for `file` in diagnostics. */
export function readConfiguration(text: string, file: string, read: Read, name = file): Configuration {
  json ??= createParser(JSON_GRAMMAR);
  const { tree, diagnostics } = json.recover(text, { file: name });
  if (diagnostics.length > 0) return { mappings: [], faults: diagnostics };
  const reader = new Reader(dirname(file), read);
  return { mappings: reader.mappings(tree.children[0]!), faults: reader.faults };
}

/** The longest extension wins, so `.test.rules` can differ from `.rules`. */
export function mappingFor(file: string, mappings: readonly Mapping[]): Mapping | undefined {
  const name = basename(file).toLowerCase();
  return mappings
    .flatMap((mapping) => mapping.extensions.map((extension) => ({ extension, mapping })))
    .filter(({ extension }) => name.endsWith(extension))
    .sort((a, b) => b.extension.length - a.extension.length)[0]?.mapping;
}

class Reader {
  readonly faults: Diagnostic[] = [];
  private readonly taken = new Set<string>();

  constructor(
    private readonly folder: string,
    private readonly read: Read,
  ) {}

  mappings(root: SyntaxNode): Mapping[] {
    const members = this.object(root, ["version", "languages"], []);
    const version = members.get("version");
    if (version === undefined) return [];
    if (Number(version.text) !== VERSION) {
      this.fault(version, `this Patois reads version ${VERSION} of ${CONFIGURATION_FILE}, not ${version.text}`);
      return [];
    }
    return this.array(members.get("languages")).flatMap((entry) => this.mapping(entry) ?? []);
  }

  private mapping(entry: SyntaxNode): Mapping | undefined {
    const members = this.object(entry, ["extensions", "grammar"], ["start", "parser", "module", "symbols"]);
    const extensions = this.array(members.get("extensions")).flatMap((node) => this.extension(node) ?? []);
    const start = this.string(members.get("start"));
    const parser = this.string(members.get("parser"));
    if (parser !== undefined && parser !== "lr" && parser !== "general") {
      return this.fault(members.get("parser")!, 'expected "lr" or "general"');
    }
    const named = this.setting(members.get("module"));
    const module = named && { ...named, value: resolve(this.folder, named.value) };
    const symbols = this.symbols(members.get("symbols"));
    const path = this.string(members.get("grammar"));
    if (path === undefined) return undefined;
    const grammar = resolve(this.folder, path);
    if (this.read(grammar) !== undefined) return { extensions, grammar, start, parser, module, symbols };
    return this.fault(members.get("grammar")!, `cannot read the grammar '${path}'`);
  }

  private symbols(node: SyntaxNode | undefined): SymbolSettings | undefined {
    if (node === undefined) return undefined;
    const members = [...this.object(node, [], SYMBOL_KEYS)].map(([key, value]) => [key, this.setting(value)]);
    return Object.fromEntries(members.filter(([, setting]) => setting !== undefined));
  }

  private extension(node: SyntaxNode): string | undefined {
    const extension = this.string(node)?.toLowerCase();
    if (extension === undefined) return undefined;
    if (!/^\.[^/\\*]+$/.test(extension)) return this.fault(node, 'expected an extension such as ".rules"');
    if (this.taken.has(extension)) return this.fault(node, `'${extension}' is mapped twice`);
    this.taken.add(extension);
    return extension;
  }

  private object(node: SyntaxNode, required: readonly string[], optional: readonly string[]): Map<string, SyntaxNode> {
    const members = new Map<string, SyntaxNode>();
    if (node.name !== "object") return this.fault(node, "expected an object") ?? members;
    const known = [...required, ...optional];
    for (const member of childrenOf(node)) {
      const [key, value] = childrenOf(member) as [SyntaxNode, SyntaxNode];
      const name = this.string(key)!;
      if (members.has(name)) this.fault(key, `'${name}' is given twice`);
      else if (known.includes(name)) members.set(name, value);
      else {
        const nearest = suggest(name, known);
        const hint = nearest === undefined ? `the keys here are ${known.join(", ")}` : `did you mean '${nearest}'?`;
        this.fault(key, `unknown key '${name}'`, [hint]);
      }
    }
    for (const name of required) if (!members.has(name)) this.fault(node, `the key '${name}' is missing`);
    return members;
  }

  private array(node: SyntaxNode | undefined): readonly SyntaxNode[] {
    if (node === undefined) return [];
    return node.name === "array" ? childrenOf(node) : (this.fault(node, "expected an array") ?? []);
  }

  private setting(node: SyntaxNode | undefined): Setting | undefined {
    const value = this.string(node);
    return node && value !== undefined ? { value, span: node.source.span(node.start, node.end) } : undefined;
  }

  private string(node: SyntaxNode | undefined): string | undefined {
    return node && (node.name === "STRING" ? JSON.parse(node.text) : this.fault(node, "expected a string"));
  }

  private fault(node: SyntaxNode, message: string, hints: readonly string[] = []): undefined {
    const span: Span = node.source.span(node.start, node.kind === "tree" ? node.start + 1 : node.end);
    this.faults.push({ severity: "error", code: "bad-configuration", message, span, hints });
  }
}

function childrenOf(node: SyntaxNode): readonly SyntaxNode[] {
  return node.kind === "tree" ? node.children : [];
}
