// Scope analysis: which names a body binds, reads and declares. It does not enter the bodies of the functions and
// classes inside it, which are surveyed when they are lowered; the core works out what they capture.

import { identifier, type Node as Syntax } from "@patois/parser/python";
import type { Token } from "@patois/parser/runtime";
import { refuse } from "./refuse.js";

export interface Survey {
  /** Its own variables, in order of appearance. */
  readonly bound: Set<string>;
  readonly read: Set<string>;
  readonly annotated: Set<string>;
  readonly declared: Map<string, { readonly as: "global" | "nonlocal"; readonly at: Syntax }>;
  yields: boolean;
  /** Whether it has `yield from`. */
  delegates: boolean;
  hasAnnotations: boolean;
}

/** A node to visit, and whether it is being assigned to. */
type Visit = readonly [node: Syntax | undefined, isTarget: boolean];

const reads = (...nodes: (Syntax | undefined)[]): Visit[] => nodes.map((node) => [node, false]);
const readsAll = (nodes: readonly Syntax[]): Visit[] => nodes.map((node) => [node, false]);
const writes = (nodes: readonly (Syntax | undefined)[]): Visit[] => nodes.map((node) => [node, true]);

/** The parts of a node that belong to the scope it stands in. */
function partsOf(node: Syntax, isTarget: boolean): Visit[] {
  switch (node.name) {
    case "tuple":
    case "list":
      return isTarget ? writes(node.fields.items) : readsAll(node.fields.items);
    case "starred":
      return [[node.fields.value, isTarget]];
    case "attribute":
    case "keyword":
      return reads(node.fields.value);
    case "assign":
      return writes(node.fields.targets).concat(reads(node.fields.value));
    case "delete":
      return writes(node.fields.targets);
    case "augmented_assign":
    case "named_expression":
      return [[node.fields.target, true], ...reads(node.fields.value)];
    case "annotated_assign":
      return [[node.fields.target, true], ...reads(node.fields.annotation, node.fields.value)];
    case "for":
      return [[node.fields.target, true], ...reads(node.fields.iterable, node.fields.body, node.fields.orelse)];
    case "with_item":
      return [...reads(node.fields.context), [node.fields.target, true]];
    case "handler":
      return [...reads(node.fields.type), [node.fields.name, true], ...reads(node.fields.body)];
    case "import_from":
      return readsAll(node.fields.names);
    case "alias":
      return writes([node.fields.asname ?? node.fields.name]);
    case "module_alias":
      return writes([node.fields.asname ?? node.fields.module.fields.parts[0]]);
    case "function_def": {
      const { name, decorators, parameters, returns } = node.fields;
      return [[name, true], ...readsAll(decorators), ...readsAll(parameters), ...reads(returns)];
    }
    case "class_def":
      return [[node.fields.name, true], ...readsAll(node.fields.decorators), ...readsAll(node.fields.arguments)];
    case "lambda":
      return readsAll(node.fields.parameters);
    case "parameter":
      return reads(node.fields.default, node.fields.annotation);
    case "star_parameter":
    case "double_star_parameter":
      return reads(node.fields.annotation);
    case "capture_pattern":
    case "star_pattern":
      return node.fields.name.value === "_" ? [] : writes([node.fields.name]);
    case "as_pattern":
      return [...reads(node.fields.pattern), [node.fields.name, true]];
    case "mapping_pattern":
      return [...readsAll(node.fields.entries), [node.fields.rest, true]];
    case "keyword_pattern":
      return reads(node.fields.pattern);
    default:
      return node.kind === "token" ? [] : readsAll(node.children);
  }
}

const COMPREHENSIONS = new Set(["list_comprehension", "set_comprehension", "dict_comprehension", "generator"]);

/** `nameOf` gives the name that an identifier stands for. With `areTargets`, the roots are being assigned to. */
export function survey(
  roots: readonly Syntax[],
  nameOf: (token: Token) => string,
  parameters: ReadonlySet<string> = new Set(),
  areTargets: boolean = false,
): Survey {
  const facts: Survey = {
    bound: new Set(parameters),
    read: new Set(),
    annotated: new Set(),
    declared: new Map(),
    yields: false,
    delegates: false,
    hasAnnotations: false,
  };
  // Reads inside comprehensions may be of their own variables, so they cannot conflict with a declaration.
  const readDirectly = new Set<string>();
  let comprehensionEnd = -1;

  const declare = (name: string, as: "global" | "nonlocal", at: Syntax): void => {
    if (parameters.has(name)) refuse(at, `name '${name}' is parameter and ${as}`);
    if (readDirectly.has(name)) refuse(at, `name '${name}' is used prior to ${as} declaration`);
    if (facts.annotated.has(name)) refuse(at, `annotated name '${name}' can't be ${as}`);
    if (facts.bound.has(name)) refuse(at, `name '${name}' is assigned to before ${as} declaration`);
    const earlier = facts.declared.get(name);
    if (earlier !== undefined && earlier.as !== as) refuse(earlier.at, `name '${name}' is nonlocal and global`);
    facts.declared.set(name, earlier ?? { as, at });
  };

  const pending = (areTargets ? writes(roots) : readsAll(roots)).reverse();
  for (let visit = pending.pop(); visit !== undefined; visit = pending.pop()) {
    const [node, isTarget] = visit;
    if (node === undefined) continue;
    if (node.name === "NAME") {
      (isTarget ? facts.bound : facts.read).add(nameOf(node));
      if (!isTarget && node.start >= comprehensionEnd) readDirectly.add(nameOf(node));
    } else if (node.name === "global" || node.name === "nonlocal") {
      for (const token of node.fields.names) declare(nameOf(token), node.name, node);
    } else {
      facts.delegates ||= node.name === "yield_from";
      if (node.name === "yield" || node.name === "yield_from") facts.yields = true;
      else if (COMPREHENSIONS.has(node.name)) comprehensionEnd = Math.max(comprehensionEnd, node.end);
      else if (node.name === "annotated_assign") {
        facts.hasAnnotations = true;
        if (node.fields.target.name === "NAME") facts.annotated.add(nameOf(node.fields.target));
      }
      for (const part of partsOf(node, isTarget).reverse()) pending.push(part);
    }
  }
  for (const name of facts.declared.keys()) facts.bound.delete(name);
  return facts;
}

/** A name that any function in `root` declares global is one at the top level too. */
export function shareGlobalDeclarations(root: Syntax, facts: Survey): void {
  const pending = [root];
  for (const node of pending) {
    if (node.name === "global")
      for (const token of node.fields.names) facts.declared.set(identifier(token), { as: "global", at: node });
    else if (node.kind === "tree") for (const child of node.children) pending.push(child);
  }
}
