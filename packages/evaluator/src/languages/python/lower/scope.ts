// Where each name lives, and the IR that reads, writes and deletes it there.
//
// The variables of functions and comprehensions are the core's, named by symbols so that they cannot meet a global.
// Those of a class body, or of `exec` with locals of its own, are entries of a mapping.

import { type FunctionDef, identifier, type Outline, type Node as Syntax } from "@patois/parser/python";
import type { Token } from "@patois/parser/runtime";
import { ir, type Node } from "../../../index.js";
import { clearClassCell, readClassCell, writeClassCell } from "../ops/definitions.js";
import { deleteName, findName, MISSING, snapshot, storeName, unboundFree, unboundLocal } from "../ops/names.js";
import type { Globals } from "./globals.js";
import { refuse } from "./refuse.js";
import { Reach, reachFor, type Survey, survey } from "./survey.js";

/** What all the scopes of one source text share. */
export interface Unit {
  readonly globals: Globals;
  /** Whether expression statements at the top level show their values. */
  readonly echoes: boolean;
  /** Whether the text is all ASCII, so that no name needs normalising. */
  readonly isAscii: boolean;
  /** `from __future__ import annotations` */
  readonly postponesAnnotations: boolean;
  /** Where the imports from `__future__` end. */
  readonly futureEnd: number;
  /** For a module, whose functions are lowered when they are first called: what is known of their bodies. */
  readonly outline: Omit<Outline, "tree"> | undefined;
  /** Gives, for a function whose annotations may wait until they are read, a function that evaluates them. */
  readonly annotator: ((node: FunctionDef, scope: Scope) => Node | undefined) | undefined;
  depth: number;
}

export type ScopeKind = "module" | "class" | "function" | "comprehension";

/** Lowering recurses, and so does the core, with several levels of its own for each of these. */
const MAX_DEPTH = 240;

export class Scope {
  readonly variables = new Map<string, symbol>();
  /** The variables that inner scopes read. */
  readonly cellNames = new Set<string>();
  /** `locals()` lists these before `*args`, wherever that is written. */
  namedParameters: readonly string[] = [];
  facts!: Survey;
  /** The mapping that holds its names, if it has one. */
  namespace: (() => Node) | undefined = undefined;
  /** For a class: the variable that holds its `__class__` cell, once something inside needs it. */
  classCell: symbol | undefined = undefined;
  /** For a function: what `super()` binds to. */
  firstParameter: string | undefined = undefined;
  isAsync = false;
  /** For a program's top level: whether it may await, which makes it asynchronous. */
  mayAwait = false;
  /** For a comprehension: its kind, as errors name it. */
  description = "";
  /** Above zero inside the iterable of a comprehension. */
  iterableDepth = 0;
  /** For each loop around the current point, the block that `break` leaves; none if the loop has no `else`. */
  readonly loops: (symbol | undefined)[] = [];
  /** Inside `except*`, which no jump may leave: how many of `loops` are around it. */
  loopsOutsideStar: number | undefined = undefined;
  /** Inside a handler: the variable with the exception that was being handled before this frame's. */
  outerHandling: symbol | undefined = undefined;
  /** The built-in errors that the handlers around the current point name. See ops/expected.ts. */
  expected: readonly string[] = [];
  private readonly className: string | undefined;

  constructor(
    readonly unit: Unit,
    readonly kind: ScopeKind,
    readonly outer?: Scope,
    readonly qualname: string = "",
    className?: string,
  ) {
    this.className = className?.replace(/^_+/, "") ?? outer?.className;
  }

  /** Finds the names of its body. A comprehension passes its targets. */
  declare(body: readonly Syntax[], parameters?: ReadonlySet<string>): this {
    const { kind, variables } = this;
    const reach = kind === "comprehension" ? Reach.Targets : reachFor(body, kind === "function");
    this.facts = survey(body, (token) => this.nameOf(token), parameters, reach);
    if (kind === "function" || kind === "comprehension")
      this.facts.bound.forEach((name) => void (variables.has(name) || variables.set(name, Symbol(name))));
    if (this.facts.declared.size === 0) return this;
    for (const [name, { as, at }] of this.facts.declared) {
      if (as === "global") continue;
      if (this.kind === "module") refuse(at, "nonlocal declaration not allowed at module level");
      if (this.ownerOf(name) === undefined && this.classCellFor(name) === undefined)
        refuse(at, `no binding for nonlocal '${name}' found`);
    }
    return this;
  }

  /** A copy in which lowering can go on from this point, whatever happens to this scope afterwards. */
  fork(): Scope {
    return Object.assign(new Scope(this.unit, this.kind), this, { unit: { ...this.unit }, loops: [...this.loops] });
  }

  /** The nearest scope that is not a comprehension. */
  get host(): Scope {
    return this.kind === "comprehension" ? this.outer!.host : this;
  }

  /** Inside class `C`, `__x` is `_C__x`. */
  mangle(name: string): string {
    return this.className && name.startsWith("__") && !name.endsWith("__") ? `_${this.className}${name}` : name;
  }

  nameOf(token: Token): string {
    const name = this.unit.isAscii ? token.value : identifier(token);
    return name[0] === "_" ? this.mangle(name) : name;
  }

  /** The `__qualname__` of something defined here. */
  qualify(name: string): string {
    if (this.kind === "module" || this.facts.declared.get(this.mangle(name))?.as === "global") return name;
    return `${this.qualname}${this.kind === "function" ? ".<locals>" : ""}.${name}`;
  }

  /** Lowers a node that may hold others of its kind, `levels` further in. */
  nested<Kind extends Syntax>(node: Kind, lower: (node: Kind, scope: Scope) => Node, levels: number = 1): Node {
    this.unit.depth += levels;
    if (this.unit.depth > MAX_DEPTH) refuse(node, "too many levels of nesting");
    const lowered = ir.at(node, lower(node, this));
    this.unit.depth -= levels;
    return lowered;
  }

  /** The function or comprehension whose variable this is. */
  ownerOf(name: string): Scope | undefined {
    for (let scope: Scope | undefined = this; scope !== undefined; scope = scope.outer) {
      if (scope.variables.has(name)) return scope;
      if (scope.kind === "class" && scope !== this) continue;
      if (scope.facts.declared.get(name)?.as === "global" || scope.facts.bound.has(name)) break;
    }
    return undefined;
  }

  /** The class whose body the current function stands in. */
  enclosingClass(): Node | undefined {
    const cell = this.enclosingCell();
    return cell && ir.op(readClassCell, cell);
  }

  /** The cell that `name` stands for, if it is a `__class__` that was declared `nonlocal`. */
  private classCellFor(name: string): Node | undefined {
    const isCell = name === "__class__" && this.facts.declared.get(name)?.as === "nonlocal";
    return isCell && this.ownerOf(name) === undefined ? this.enclosingCell() : undefined;
  }

  private enclosingCell(): Node | undefined {
    let scope = this.outer;
    while (scope !== undefined && scope.kind !== "class") scope = scope.outer;
    return scope && ir.get(scope.needCell());
  }

  /** For a class: the variable that holds its `__class__` cell, which it has from now on. */
  needCell(): symbol {
    this.classCell ??= Symbol("__class__");
    return this.classCell;
  }

  private mappingFor(name: string): Node | undefined {
    return this.facts.declared.has(name) ? undefined : this.namespace?.();
  }

  load(name: string): Node {
    const mapping = this.mappingFor(name);
    if (mapping === undefined) return this.loadVariable(name);
    const { loadAfter } = this.unit.globals;
    if (loadAfter !== undefined && name !== "__class__" && this.ownerOf(name) === undefined)
      return loadAfter(mapping, name);
    return ir.once(ir.op(findName, mapping, ir.constant(name)), (found) =>
      ir.if(ir.same(found, ir.constant(MISSING)), this.loadVariable(name), found),
    );
  }

  private loadVariable(name: string): Node {
    const owner = this.ownerOf(name);
    if (owner !== this) owner?.cellNames.add(name);
    if (owner !== undefined)
      return ir.get(owner.variables.get(name)!, ir.op(owner === this ? unboundLocal : unboundFree, ir.constant(name)));
    return (name === "__class__" ? this.enclosingClass() : undefined) ?? this.unit.globals.load(name);
  }

  /** Gives the value. */
  store(name: string, value: Node): Node {
    const mapping = this.mappingFor(name);
    if (mapping !== undefined) return ir.op(storeName, mapping, ir.constant(name), value);
    const cell = this.classCellFor(name);
    if (cell !== undefined) return ir.op(writeClassCell, cell, value);
    const variable = this.ownerOf(name)?.variables.get(name);
    return variable === undefined ? this.unit.globals.store(name, value) : ir.store(variable, value);
  }

  remove(name: string): Node {
    const mapping = this.mappingFor(name);
    if (mapping !== undefined) return ir.op(deleteName, mapping, ir.constant(name));
    const cell = this.classCellFor(name);
    if (cell !== undefined) return ir.op(clearClassCell, cell);
    const variable = this.ownerOf(name)?.variables.get(name);
    if (variable === undefined) return this.unit.globals.remove(name);
    return ir.sequence([this.loadVariable(name), ir.unbind(variable)]);
  }

  /** What `locals()` gives: the mapping itself, or a copy of a function's variables and the outer ones it uses. */
  locals(): Node {
    if (this.kind === "module" || this.kind === "class") return this.namespace?.() ?? this.unit.globals.dict();
    const { bound, read, declared } = this.host.facts;
    const visible = new Set([...this.host.namedParameters, ...bound, ...read, ...declared.keys()]);
    for (let scope: Scope = this; scope !== this.host; scope = scope.outer!)
      for (const name of scope.variables.keys()) visible.add(name);
    const names = [...visible].filter((name) => this.ownerOf(name) !== undefined);
    const values = names.map((name) => ir.get(this.ownerOf(name)!.variables.get(name)!, ir.constant(MISSING)));
    return ir.op(snapshot, ir.constant(names), ir.list(values));
  }
}
