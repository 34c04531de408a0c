// Scope analysis: which names a body binds, reads and declares. It does not enter the bodies of the functions and
// classes inside it, which are surveyed when they are lowered; the core works out what they capture.

import { identifier, type Node as Syntax } from "@patois/parser/python";
import type { Token } from "@patois/parser/runtime";
import { FRAME_READERS } from "../ops/eval.js";
import { refuse } from "./refuse.js";

export interface Survey {
  /** Its own variables, in order of appearance. */
  readonly bound: Set<string>;
  /** This is complete only where something needs it: see `reachFor`. */
  readonly read: Set<string>;
  readonly annotated: Set<string>;
  readonly declared: Map<string, { readonly as: "global" | "nonlocal"; readonly at: Syntax }>;
  yields: boolean;
  /** Whether it has `yield from`. */
  delegates: boolean;
  hasAnnotations: boolean;
}

/** What a survey is given, and how far it looks. */
export enum Reach {
  Everything,
  /** Only statements and their targets. */
  Statements,
  /** The roots are being assigned to. */
  Targets,
}

/** Statements and their parts that may bind a name or hold other statements. */
const BINDERS = new Set(
  `module block assign augmented_assign annotated_assign delete if while for try handler with with_item function_def
   class_def import import_from alias module_alias`.split(/\s+/),
);
const NEEDS_EXPRESSIONS = /:=|\b(?:global|nonlocal|case)\b/;
const NEEDS_READS = new RegExp(`\\b(?:yield|${[...FRAME_READERS.keys()].join("|")})\\b`);

/** Expressions are most of a body, and matter only if it has one of a few words. */
export function reachFor(body: readonly Syntax[], isFunction: boolean): Reach {
  const text = body[0]?.source.text.slice(body[0].start, body.at(-1)!.end) ?? "";
  return NEEDS_EXPRESSIONS.test(text) || (isFunction && NEEDS_READS.test(text)) ? Reach.Everything : Reach.Statements;
}

/** The nodes that are yet to be visited, and whether each is being assigned to. The last one added is visited first. */
class Agenda {
  readonly nodes: Syntax[] = [];
  readonly areTargets: boolean[] = [];

  constructor(private readonly skipsExpressions: boolean) {}

  add(node: Syntax | undefined, isTarget: boolean = false): void {
    if (node === undefined || (this.skipsExpressions && !isTarget && !BINDERS.has(node.name))) return;
    if (node.kind === "token" && node.name !== "NAME") return;
    this.nodes.push(node);
    this.areTargets.push(isTarget);
  }

  /** Adds `nodes` so that they are visited in their order. */
  addAll(nodes: readonly (Syntax | undefined)[], areTargets: boolean = false): void {
    for (let i = nodes.length - 1; i >= 0; i--) this.add(nodes[i], areTargets);
  }

  /** Adds what is read first, then the target, then what is read after it. */
  addAround(before: Syntax | undefined, target: Syntax | undefined, after: readonly (Syntax | undefined)[] = []): void {
    this.addAll(after);
    this.add(target, true);
    this.add(before);
  }
}

/** Adds the parts of a node that belong to the scope it stands in. */
function addParts(node: Syntax, isTarget: boolean, agenda: Agenda): void {
  switch (node.name) {
    case "tuple":
    case "list":
      agenda.addAll(node.fields.items, isTarget);
      break;
    case "starred":
      agenda.add(node.fields.value, isTarget);
      break;
    case "attribute":
    case "keyword":
      agenda.add(node.fields.value);
      break;
    case "assign":
      agenda.add(node.fields.value);
      agenda.addAll(node.fields.targets, true);
      break;
    case "delete":
      agenda.addAll(node.fields.targets, true);
      break;
    case "augmented_assign":
    case "named_expression":
      agenda.addAround(undefined, node.fields.target, [node.fields.value]);
      break;
    case "annotated_assign":
      agenda.addAround(undefined, node.fields.target, [node.fields.annotation, node.fields.value]);
      break;
    case "for":
      agenda.addAround(undefined, node.fields.target, [node.fields.iterable, node.fields.body, node.fields.orelse]);
      break;
    case "with_item":
      agenda.addAround(node.fields.context, node.fields.target);
      break;
    case "handler":
      agenda.addAround(node.fields.type, node.fields.name, [node.fields.body]);
      break;
    case "import_from":
      agenda.addAll(node.fields.names);
      break;
    case "alias":
      agenda.add(node.fields.asname ?? node.fields.name, true);
      break;
    case "module_alias":
      agenda.add(node.fields.asname ?? node.fields.module.fields.parts[0], true);
      break;
    case "function_def":
      agenda.add(node.fields.returns);
      agenda.addAll(node.fields.parameters);
      agenda.addAround(undefined, node.fields.name, node.fields.decorators);
      break;
    case "class_def":
      agenda.addAll(node.fields.arguments);
      agenda.addAround(undefined, node.fields.name, node.fields.decorators);
      break;
    case "lambda":
      agenda.addAll(node.fields.parameters);
      break;
    case "parameter":
      agenda.addAll([node.fields.default, node.fields.annotation]);
      break;
    case "star_parameter":
    case "double_star_parameter":
      agenda.add(node.fields.annotation);
      break;
    case "capture_pattern":
    case "star_pattern":
      agenda.add(node.fields.name.value === "_" ? undefined : node.fields.name, true);
      break;
    case "as_pattern":
      agenda.addAround(node.fields.pattern, node.fields.name);
      break;
    case "mapping_pattern":
      agenda.add(node.fields.rest, true);
      agenda.addAll(node.fields.entries);
      break;
    case "keyword_pattern":
      agenda.add(node.fields.pattern);
      break;
    default:
      if (node.kind !== "token") agenda.addAll(node.children);
  }
}

const COMPREHENSIONS = new Set(["list_comprehension", "set_comprehension", "dict_comprehension", "generator"]);

/** `nameOf` gives the name that an identifier stands for. */
export function survey(
  roots: readonly Syntax[],
  nameOf: (token: Token) => string,
  parameters: ReadonlySet<string> = new Set(),
  reach: Reach = Reach.Everything,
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

  const agenda = new Agenda(reach === Reach.Statements);
  agenda.addAll(roots, reach === Reach.Targets);
  for (let node = agenda.nodes.pop(); node !== undefined; node = agenda.nodes.pop()) {
    const isTarget = agenda.areTargets.pop()!;
    const { name: kind } = node;
    if (kind === "NAME") {
      const name = nameOf(node);
      (isTarget ? facts.bound : facts.read).add(name);
      if (!isTarget && node.start >= comprehensionEnd) readDirectly.add(name);
    } else if (kind === "global" || kind === "nonlocal") {
      for (const token of node.fields.names) declare(nameOf(token), kind, node);
    } else {
      facts.delegates ||= kind === "yield_from";
      if (kind === "yield" || kind === "yield_from") facts.yields = true;
      else if (COMPREHENSIONS.has(kind)) comprehensionEnd = Math.max(comprehensionEnd, node.end);
      else if (kind === "annotated_assign") {
        facts.hasAnnotations = true;
        if (node.fields.target.name === "NAME") facts.annotated.add(nameOf(node.fields.target));
      }
      addParts(node, isTarget, agenda);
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
