// Which definition each name of a program refers to, worked out from selectors alone.
//
// A definition belongs to the innermost scope around it, except that a scope's own name, such as a function's, belongs
// to the scope outside. A reference takes the innermost scope that defines its text. If that definition is still to
// come, as in `let x = x + 1`, an outer one is preferred. The definitions of one text in one scope are one variable.

import type { SyntaxNode, Tree } from "@patois/parser";
import { select } from "@patois/parser/tree";
import type { Stretch } from "./convert.js";

/** A language's names, as the `symbols` of a patois.json give them. */
export interface Selectors {
  readonly definitions?: string | undefined;
  /** The default is every node that is named like a definition's node. */
  readonly references?: string | undefined;
  readonly scopes?: string | undefined;
  /** Scopes that hold only their own variable, and leave other definitions to the scope around them. */
  readonly loops?: string | undefined;
}

/** One place where a name is written. */
export interface Name extends Stretch {
  readonly text: string;
  /** It is missing for a name that the program does not define. */
  variable: Variable | undefined;
  readonly definition?: Definition;
}

interface Definition {
  readonly kind: "function" | "variable" | "parameter";
  /** The construct that makes the definition, or the name alone if that construct makes several. */
  readonly node: SyntaxNode;
}

interface Variable {
  /** In the order of the text. */
  readonly definitions: Name[];
  visibleFrom: number;
}

interface Scope extends Stretch {
  readonly outer: Scope | undefined;
  readonly isLoop: boolean;
  readonly variables: Map<string, Variable>;
}

/** What stands between a name and the value that it is given. */
const BINDS = /^\s*(:?=(?![=>])|in\b)/;

/** The names of one tree, which may have errors. */
export class Bindings {
  /** In the order of the text. */
  readonly names: Name[] = [];
  readonly #scopes = new Map<SyntaxNode, Scope>();
  readonly #top: Scope = { start: 0, end: Infinity, outer: undefined, isLoop: false, variables: new Map() };

  /** @throws PatoisError if a selector is malformed, or names something that the grammar lacks. */
  constructor(tree: SyntaxNode, selectors: Selectors) {
    const all = (selector: string | undefined): SyntaxNode[] =>
      selector === undefined ? [] : select(tree, selector).filter(({ start, end }) => start < end);
    const loops = new Set(all(selectors.loops));
    const scopes = new Set([...all(selectors.scopes), ...loops]);
    const definitions = new Set(all(selectors.definitions));
    const kinds = [...new Set([...definitions].map(({ name }) => name))];
    const uses = all(selectors.references ?? (kinds.length > 0 ? kinds.join(", ") : undefined));
    const nodes = [...new Set([...scopes, ...definitions, ...uses])];
    const references: [Name, Scope][] = [];
    const layout = new Layout(definitions, scopes);

    let scope = this.#top;
    // The sort is stable, so of two nodes with one extent a scope comes first, then a definition.
    for (const node of nodes.sort((a, b) => a.start - b.start || b.end - a.end)) {
      const { start, end } = node;
      while (scope.end <= start) scope = scope.outer!;
      if (scopes.has(node)) {
        scope = { start, end, outer: scope, isLoop: loops.has(node), variables: new Map() };
        this.#scopes.set(node, scope);
      } else if (definitions.has(node)) {
        // A reference that only wraps the definition is no use of it.
        if ((references.at(-1)?.[0].end ?? 0) > start && this.names.at(-1) === references.at(-1)?.[0]) {
          references.pop();
          this.names.pop();
        }
        if ((this.names.at(-1)?.end ?? 0) <= start) this.#define(node, scope, layout);
      } else if ((this.names.at(-1)?.end ?? 0) <= start) {
        this.names.push({ start, end, text: textOf(node), variable: undefined });
        references.push([this.names.at(-1)!, scope]);
      }
    }
    for (const [name, around] of references) name.variable = resolve(name, around);
  }

  /** The name that `offset` touches. */
  at(offset: number): Name | undefined {
    return this.names.findLast(({ start, end }) => start <= offset && offset <= end);
  }

  /** By text, the definitions that a name at `offset` could refer to. */
  visibleAt(offset: number): Map<string, Name> {
    const around = [this.#top, ...this.#scopes.values()].filter(({ start, end }) => start <= offset && offset < end);
    return new Map(
      around.flatMap(({ variables }) => [...variables].map(([text, { definitions }]) => [text, definitions[0]!])),
    );
  }

  #define(node: SyntaxNode, around: Scope, layout: Layout): void {
    const { start, end } = node;
    const parent = node.parent ?? node;
    const owner = layout.ownerOf(node);
    const owned = owner && this.#scopes.get(owner);
    const isOwnName = owned !== undefined && !owned.isLoop && layout.isOwnName(node);
    let scope = isOwnName ? owned.outer! : around;
    while (scope.isLoop && scope !== owned) scope = scope.outer!;

    const value = owned === undefined || owned.isLoop ? layout.valueOf(node) : undefined;
    const visibleFrom = isOwnName ? 0 : (value?.end ?? start);
    const definition: Definition = isOwnName
      ? { kind: "function", node: owner! }
      : owned !== undefined
        ? { kind: "parameter", node }
        : {
            kind: value && layout.isScope(value) ? "function" : "variable",
            node: layout.isAlone(node) ? parent : node,
          };

    const text = textOf(node);
    const variable = scope.variables.get(text) ?? { definitions: [], visibleFrom };
    variable.visibleFrom = Math.min(variable.visibleFrom, visibleFrom);
    scope.variables.set(text, variable);
    this.names.push({ start, end, text, variable, definition });
    variable.definitions.push(this.names.at(-1)!);
  }
}

/** How definitions stand in the nodes that hold them. */
class Layout {
  readonly #next = new Map<SyntaxNode, SyntaxNode | undefined>();
  readonly #counts = new Map<Tree, number>();

  constructor(
    definitions: ReadonlySet<SyntaxNode>,
    private readonly scopes: ReadonlySet<SyntaxNode>,
  ) {
    for (const { parent } of definitions) if (parent) this.#counts.set(parent, (this.#counts.get(parent) ?? 0) + 1);
    for (const { children } of this.#counts.keys()) {
      for (const [index, child] of children.entries()) {
        if (definitions.has(child)) this.#next.set(child, children[index + 1]);
      }
    }
  }

  isScope(node: SyntaxNode): boolean {
    return this.scopes.has(node);
  }

  isAlone({ parent }: SyntaxNode): boolean {
    return parent?.parent !== undefined && this.#counts.get(parent) === 1;
  }

  /** The scope of which a definition is a child, or of whose `head` it is. */
  ownerOf({ parent }: SyntaxNode): Tree | undefined {
    if (parent?.parent === undefined) return undefined;
    if (this.scopes.has(parent)) return parent;
    return this.scopes.has(parent.parent) && parent.parent.fields.head === parent ? parent.parent : undefined;
  }

  /** A scope's name is labelled `name`. Failing that, it stands between a keyword and a bracket. */
  isOwnName(node: SyntaxNode): boolean {
    const { parent, source, start, end } = node;
    const after = source.text.slice(end, this.#next.get(node)?.start ?? parent!.end);
    if (/^\s*in\b/.test(after)) return false;
    if (parent!.fields.name !== undefined) return parent!.fields.name === node;
    const opensBracket = /^\s*[({]/.test(source.text.slice(end, parent!.end));
    return opensBracket && parent!.children[0] === node && /^[\w\s]+$/.test(source.text.slice(parent!.start, start));
  }

  /** The node that gives a definition its value. */
  valueOf(node: SyntaxNode): SyntaxNode | undefined {
    const next = this.#next.get(node);
    return next && BINDS.test(node.source.text.slice(node.end, next.start)) ? next : undefined;
  }
}

/** Backticks quote a name without changing it. */
function textOf({ text }: SyntaxNode): string {
  return /^`(.+)`$/.exec(text)?.[1] ?? text;
}

function resolve({ text, start }: Name, around: Scope): Variable | undefined {
  let later: Variable | undefined;
  // The body of a nested scope may run at any time, so it sees all of the scopes outside it.
  let isDeferred = false;
  for (let scope: Scope | undefined = around; scope !== undefined; scope = scope.outer) {
    const variable = scope.variables.get(text);
    if (variable !== undefined && (isDeferred || variable.visibleFrom <= start)) return variable;
    if (scope.isLoop) continue;
    later ??= variable;
    isDeferred = true;
  }
  return later;
}
