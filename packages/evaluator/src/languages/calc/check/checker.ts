// Checking a program against the types of its variables.
//
// The checker runs the program on types in place of values, through every branch.
// It reports an error only where no value of a type would do, and a warning where
// only some would.

import type { Diagnostic } from "@patois/lexer";
import type {
  Call,
  Conditional,
  Definition,
  IndexCall,
  Lambda,
  MethodCall,
  Ordering,
  Start,
  Node as Syntax,
} from "@patois/parser/calc";
import { isName, nameOf, ungrouped, unquote } from "../literals.js";
import { checkCall, specialiser } from "./calls.js";
import { readTypes } from "./descriptions.js";
import { diagnosticAt, Findings, needs } from "./findings.js";
import { type Fold, Names, type Scope, type Use } from "./names.js";
import { checkComparable, checkDateOrder, checkPair, checkSearch, equalityOf, negated, truthOf } from "./operators.js";
import { type Access, fieldName, isAccess } from "./paths.js";
import {
  ANY,
  BOOLEAN,
  type FunctionVariant,
  isOnly,
  listOf,
  literal,
  literalOf,
  mayBe,
  NEVER,
  NULL,
  NUMBER,
  type Operand,
  recordOf,
  type Step,
  type Type,
  union,
  uniqueKey,
  widened,
} from "./types.js";

/** The work that a check may do, in nodes: this much, and some more for each character of the program. */
const BASE_BUDGET = 100_000;
const BUDGET_PER_CHARACTER = 4;
/** A body is charged for its length too, since names and texts take time to read. */
const CHARACTERS_PER_NODE = 8;
/** A conditional with more branches is checked as a whole. */
const MAX_BRANCHES = 32;
/** The functions whose argument may be missing. */
const PROBES = new Set(["exists", "empty"]);
/** The built-ins that call a function which they are given. */
const CALLERS = new Set(["map", "filter", "any", "all", "reduce", "fold", "sort"]);

type Within = Scope | undefined;
type OperandStep = Generator<Step, Operand, Type>;

function finish(first: Step): void {
  const stack = [first];
  let result = ANY;
  while (stack.length > 0) {
    const next = stack.at(-1)!.next(result);
    if (next.done) {
      stack.pop();
      result = next.value;
    } else stack.push(next.value);
  }
}

class Checker {
  readonly #names: Names;
  /** The branches of each conditional, from its latest check. */
  readonly #branches = new Map<Syntax, readonly Operand[] | undefined>();
  readonly #definitions: Definition[] = [];
  /** The top-level names that have had more than one type. */
  readonly #reassigned = new Set<string>();
  #epoch = 0;

  constructor(
    private readonly findings: Findings,
    types: object,
    private readonly fold: Fold,
  ) {
    this.#names = new Names(findings, readTypes(types, findings), fold);
  }

  *program(program: Start): Step {
    for (const statement of program.children) yield this.#check(statement, undefined, "data");
    // Each function is also checked for any arguments, since nothing may call it, or reach all its branches.
    for (const name of this.#reassigned) this.#names.defined.set(name, ANY);
    this.#epoch++;
    for (const { fields } of this.#definitions)
      yield this.#body(fields.head.fields.arguments, fields.body, undefined, []);
    return ANY;
  }

  *#operand(node: Syntax, scope: Within, use: Use = "data"): OperandStep {
    const type = yield this.#check(node, scope, use);
    return { node, type, branches: this.#branches.get(ungrouped(node)) };
  }

  *#condition(node: Syntax, scope: Within): Step {
    const operand = yield* this.#operand(node, scope);
    this.findings.condition(operand);
    return operand.type;
  }

  /** Whether a condition is known to be `value`. Outside calls it never is, so that every branch is checked in full. */
  #isAlways(condition: Type, value: boolean): boolean {
    return this.findings.caller !== undefined && literalOf(condition) === value;
  }

  *#unreachable(step: Step): Step {
    const { unreachable } = this.findings;
    this.findings.unreachable = true;
    const type = yield step;
    this.findings.unreachable = unreachable;
    return type;
  }

  /** Notes that the formula has tested a variable or a path, and so knows more of it than its type tells. */
  #markTested(node: Syntax): void {
    for (let inner = ungrouped(node); ; inner = ungrouped(inner.fields.whole)) {
      const name = isName(inner) ? nameOf(inner) : fieldName(inner);
      if (name !== undefined) this.#names.markTested(name);
      if (inner.name !== "field" && inner.name !== "index") return;
    }
  }

  #define(token: Syntax, type: Type): Type {
    const name = this.fold(nameOf(token));
    if ((this.#names.defined.get(name) ?? this.#names.given(name)) !== undefined) this.#reassigned.add(name);
    this.#names.defined.set(name, type);
    this.#epoch++;
    return type;
  }

  *#check(node: Syntax, scope: Within, use: Use): Step {
    const { findings } = this;
    findings.budget--;
    switch (node.name) {
      case "NAME":
      case "QUOTED_NAME":
        return this.#names.variable(node, nameOf(node), scope, use);
      case "NUMBER":
        return /^\d{1,15}$/.test(node.value) ? literal(Number(node.value)) : NUMBER;
      case "percentage":
        return NUMBER;
      case "STRING":
        return literal(unquote(node));
      case "constant": {
        const word = node.fields.word.value.toLowerCase();
        return word === "null" ? NULL : literal(word === "true");
      }
      case "group":
        return yield this.#check(node.fields.inner, scope, use === "optional" ? use : "data");
      case "list":
      case "choices": {
        const items: Type[] = [];
        for (const item of node.fields.items) items.push(widened(yield this.#check(item, scope, "data")));
        return listOf(union(items));
      }
      case "record": {
        const fields = new Map<string, Type>();
        for (const { key, value } of node.fields.entries.map((entry) => entry.fields)) {
          const { type } = yield* this.#argument(value, scope, "argument", false);
          fields.set(key.name === "STRING" ? unquote(key) : nameOf(key), widened(type));
        }
        return recordOf(fields);
      }
      case "assignment":
        return this.#define(node.fields.target, yield this.#check(node.fields.value, scope, "argument"));
      case "definition":
        return this.#definition(node);
      case "lambda":
        return [this.#function("<lambda>", node.fields.parameters, node.fields.body, scope)];
      case "conditional":
        return yield this.#conditional(node, scope);
      case "logical": {
        const decisive = /^(?:or|\|\|)$/i.test(node.fields.operator.value);
        const left = yield this.#condition(node.fields.left, scope);
        const step = this.#condition(node.fields.right, scope);
        const right = yield this.#isAlways(left, decisive) ? this.#unreachable(step) : step;
        if (literalOf(left) === decisive || literalOf(right) === decisive) return literal(decisive);
        return truthOf(literalOf(left) === !decisive && literalOf(right) === !decisive ? !decisive : undefined);
      }
      case "negation":
        return negated(yield this.#condition(node.fields.operand, scope));
      case "equality": {
        const { left, operator, right } = node.fields;
        const a = yield this.#check(left, scope, "data");
        const b = yield this.#check(right, scope, "data");
        checkComparable(findings, node, a, b);
        for (const side of [left, right]) this.#markTested(side);
        const equal = truthOf(equalityOf(a, b));
        return operator.value === "==" ? equal : negated(equal);
      }
      case "ordering":
        return yield this.#ordering(node, scope);
      case "membership": {
        const item = yield* this.#operand(node.fields.item, scope);
        const whole = yield* this.#operand(node.fields.whole, scope);
        const sought = literalOf(item.type);
        if (typeof sought === "string") this.#names.markTested(sought);
        this.#markTested(item.node);
        // `x in ("EU")` is a choice of one.
        const single =
          whole.node.name === "group" && /^(?:NUMBER|STRING|percentage)$/.test(whole.node.fields.inner.name);
        return checkSearch(
          findings,
          "in",
          "wrong-operand",
          single ? { ...whole, type: listOf(whole.type) } : whole,
          item,
        );
      }
      case "default": {
        const value = yield this.#check(node.fields.value, scope, "optional");
        this.#markTested(node.fields.value);
        const needed = mayBe(value, ["null"]);
        const step = this.#check(node.fields.fallback, scope, "data");
        const fallback = yield needed || findings.caller === undefined ? step : this.#unreachable(step);
        const present = value.filter(({ kind }) => kind !== "null");
        const branches = [
          { node: node.fields.value, type: present },
          { node: node.fields.fallback, type: fallback },
        ];
        this.#branches.set(node, needed && !mayBe(value, []) ? branches : undefined);
        return needed ? union([present, fallback]) : value;
      }
      case "binary": {
        const { value: symbol } = node.fields.operator;
        const left = yield* this.#operand(node.fields.left, scope);
        const right = yield* this.#operand(node.fields.right, scope);
        return checkPair(findings, node, symbol, [left, right], symbol === "+" ? ["number", "text"] : ["number"]);
      }
      case "signed":
      case "factorial": {
        const wording = needs(node.name === "signed" ? node.fields.operator.value : "factorial", "a number");
        findings.expect(yield* this.#operand(node.fields.operand, scope), ["number"], "wrong-operand", wording);
        return NUMBER;
      }
      case "field":
      case "index":
      case "method_call":
      case "index_call":
        return yield this.#path(node, scope, use === "optional");
      case "call": {
        const { name } = node.fields;
        const type = this.#names.variable(name, nameOf(name), scope, "callee");
        return yield this.#call(node, { node: name, type }, scope);
      }
      default:
        throw new Error(`internal error: the checker has no rule for ${node.name}`);
    }
  }

  *#conditional(node: Conditional, scope: Within): Step {
    const { test, consequent, alternate } = node.fields;
    const condition = yield this.#condition(test, scope);
    const taken: Operand[] = [];
    for (const branch of [consequent, alternate]) {
      if (this.#isAlways(condition, branch === alternate)) yield this.#unreachable(this.#check(branch, scope, "data"));
      else taken.push(yield* this.#operand(branch, scope));
    }
    const branches = taken.flatMap((operand) => operand.branches ?? [operand]);
    this.#branches.set(node, branches.length <= MAX_BRANCHES ? branches : undefined);
    return union(taken.map(({ type }) => type));
  }

  /** In `a < b <= c`, each operand is compared with the one before it. */
  *#ordering(last: Ordering, scope: Within): Step {
    const links: Ordering[] = [];
    let first: Syntax = last;
    for (; first.name === "ordering"; first = first.fields.left) links.push(first);
    let left = yield* this.#operand(first, scope);
    for (const link of links.reverse()) {
      const right = yield* this.#operand(link.fields.right, scope);
      checkPair(this.findings, link, link.fields.operator.value, [left, right], ["number", "text"]);
      checkDateOrder(this.findings, left, right);
      left = right;
    }
    return BOOLEAN;
  }

  /** A chain of fields, items and calls. Any part may be missing if it is `probed`, and otherwise those beside a `?.`. */
  *#path(last: Access, scope: Within, probed: boolean): Step {
    const steps: Access[] = [];
    let root: Syntax = last;
    for (; isAccess(root); root = probed ? ungrouped(root.fields.whole) : root.fields.whole) steps.push(root);
    steps.reverse();
    this.findings.budget -= steps.length;
    const lastCall = steps.map((step) => "arguments" in step.fields).lastIndexOf(true);
    const isOptional = (i: number): boolean => steps[i]?.fields.optional !== undefined;
    let whole = yield* this.#operand(root, scope, isOptional(0) || (probed && lastCall < 0) ? "optional" : "data");
    /** The null with which a `?.` may end the chain. */
    let skipped = NEVER;
    for (const [i, step] of steps.entries()) {
      if (isOptional(i)) {
        skipped = union([skipped, whole.type.filter(({ kind }) => kind === "null")]);
        whole = { node: whole.node, type: whole.type.filter(({ kind }) => kind !== "null") };
      }
      const { key } = step.fields;
      const computed = step.name === "index" || step.name === "index_call";
      const index = computed ? yield* this.#operand(key, scope) : { node: key, type: literal(nameOf(key)) };
      const isCall = step.name === "method_call" || step.name === "index_call";
      const mayLack = (probed && i > lastCall) || isOptional(i) || isOptional(i + 1);
      const type = this.#names.part(whole, index, mayLack && !isCall);
      whole = { node: step, type: isCall ? yield this.#call(step, { node: key, type }, scope) : type };
    }
    return union([whole.type, skipped]);
  }

  *#call(node: Call | MethodCall | IndexCall, callee: Operand, scope: Within): Step {
    const { findings } = this;
    findings.expect(callee, ["function"], "not-a-function", (got) => `cannot call ${got}`);
    const [only] = callee.type;
    const builtin = callee.type.length === 1 && only?.kind === "function" && only.builtin ? only.name : "";
    const probes = node.name === "call" && PROBES.has(this.fold(nameOf(node.fields.name)));
    // `max(length, width)` means a variable `length`.
    const use = probes ? "optional" : builtin === "" || CALLERS.has(builtin) ? "argument" : "data";
    const args: Operand[] = [];
    for (const argument of node.fields.arguments) {
      args.push(yield* this.#argument(argument, scope, use, CALLERS.has(builtin)));
      if (probes) this.#markTested(argument);
    }
    return yield checkCall(findings, callee.type, args, node);
  }

  /** A lambda that may never be called is checked here, for any arguments. */
  *#argument(node: Syntax, scope: Within, use: Use, willBeCalled: boolean): OperandStep {
    if (node.name === "lambda" && !willBeCalled) yield this.#uncalled(node, scope);
    return yield* this.#operand(node, scope, use);
  }

  *#uncalled({ fields }: Lambda, scope: Within): Step {
    return this.findings.budget < 0 ? ANY : yield this.#body(fields.parameters, fields.body, scope, []);
  }

  #body(tokens: readonly Syntax[], body: Syntax, outer: Within, types: readonly Type[]): Step {
    this.findings.budget -= (body.end - (tokens[0] ?? body).start) / CHARACTERS_PER_NODE;
    const parameters = new Map(tokens.map((token, i) => [this.fold(nameOf(token)), types[i] ?? ANY]));
    return this.#check(body, { parameters, outer }, "data");
  }

  #function(name: string, parameters: readonly Syntax[], body: Syntax, scope: Within): FunctionVariant {
    const check = (types: readonly Type[]): Step => this.#body(parameters, body, scope, types);
    const apply = specialiser(this.findings, check, () => this.#epoch);
    return { kind: "function", key: uniqueKey(), name, arity: [parameters.length, parameters.length], apply };
  }

  #definition(node: Definition): Type {
    const { findings } = this;
    const { head, body } = node.fields;
    const name = nameOf(head.fields.name);
    const earlier = this.#names.defined.get(this.fold(name)) ?? [];
    if (isOnly(earlier, "function") && !earlier.some((each) => "builtin" in each)) {
      findings.error(head, "redefined-function", `function '${name}' is already defined`);
    }
    const plain = this.#function(name, head.fields.arguments, body, undefined);
    function* apply(args: readonly Operand[], call: Syntax): Step {
      const { caller } = findings;
      findings.caller ??= call;
      const result = yield checkCall(findings, [plain], args, call);
      findings.caller = caller;
      return result;
    }
    this.#definitions.push(node);
    return this.#define(head.fields.name, [{ ...plain, apply }]);
  }
}

/**
 * The errors and warnings of a program whose variables have the given `types`, in the order of their places.
 * @throws TypeError if `types` is not a valid description.
 */
export function checkTypes(program: Start, types: object, fold: Fold): Diagnostic[] {
  const findings = new Findings(BASE_BUDGET + BUDGET_PER_CHARACTER * program.end);
  finish(new Checker(findings, types, fold).program(program));
  if (findings.budget >= 0) return findings.diagnostics;
  const message = "this program is too complex to check in full: some calls were not followed";
  return [diagnosticAt(program, "warning", "partly-checked", message), ...findings.diagnostics];
}
