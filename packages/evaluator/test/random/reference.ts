// What the IR means, said as plainly as possible: a walk over the tree that shares nothing with the compiler.
// It runs inside a sandbox, as one native, and takes a step for each call and each turn of a loop.

import { Callable, Cell, Coroutine, currentRealm, Fault, fail, invoke, spend } from "../../src/index.js";

/** The place of the node that raised each fault of the latest evaluation. */
export const raisedAt = new Map();

class Jump {
  constructor(
    readonly to,
    readonly value = null,
  ) {}
}

class Walk extends Coroutine {
  constructor(readonly body) {
    super(undefined);
  }

  resume(value, fault) {
    if (!this.wake(fault)) return undefined;
    let step = { done: true, value: null };
    try {
      step = fault === undefined ? this.body.next(value) : this.body.throw(fault);
    } finally {
      this.state = step.done ? "done" : "paused";
    }
    if (!step.done) return step.value;
    this.result = step.value;
  }
}

class Lambda extends Callable {
  constructor(
    readonly node,
    readonly scopes,
  ) {
    super();
  }

  get name() {
    return this.node.options.name ?? "<anonymous>";
  }

  get arity() {
    return [this.node.params.length, this.node.params.length];
  }

  apply(args) {
    spend(1);
    const { params, body, options } = this.node;
    const scope = new Map([...(options.locals ?? []), ...definedIn(body)].map((name) => [name, new Cell()]));
    for (const [i, name] of params.entries()) scope.set(name, new Cell(args[i]));
    const run = until("return", body, [scope, ...this.scopes]);
    return options.generator ? new Walk(run) : run.next().value;
  }
}

function definedIn(part) {
  if (Array.isArray(part)) return part.flatMap(definedIn);
  if (part?.kind === undefined || part.kind === "function") return [];
  return [...(part.kind === "define" ? [part.name] : []), ...definedIn(Object.values(part))];
}

const truthy = (value) => value !== null && value !== false;
const within = (scopes, name, value) => [new Map([[name, new Cell(value)]]), ...scopes];
const cells = (name, scopes) => [
  ...scopes.flatMap((scope) => scope.get(name) ?? []),
  currentRealm().globals.cell(name),
];
const bound = (name, scopes) =>
  cells(name, scopes).find(({ value }) => value !== undefined) ?? fail(`unknown name: ${name}`);

function* until(label, node, scopes) {
  try {
    return yield* walk(node, scopes);
  } catch (jump) {
    if (jump instanceof Jump && jump.to === label) return jump.value;
    throw jump;
  }
}

function* all(nodes, scopes) {
  const values = [];
  for (const node of nodes) values.push(yield* walk(node, scopes));
  return values;
}

/** Repeats `turn` until it gives false. */
function* loop(turn) {
  for (; ; spend(1)) {
    try {
      if (!(yield* turn())) return null;
    } catch (jump) {
      if (jump.to === "break") return null;
      if (jump.to !== "continue") throw jump;
    }
  }
}

function* walk(node, scopes) {
  try {
    return yield* meaning(node, scopes);
  } catch (error) {
    if (error instanceof Fault && !raisedAt.has(error)) raisedAt.set(error, node.at);
    throw error;
  }
}

function* meaning(node, scopes) {
  switch (node.kind) {
    case "constant":
      return node.value;
    case "get": {
      if (node.otherwise === undefined) return bound(node.name, scopes).value;
      const { value } = cells(node.name, scopes)[0];
      return value === undefined ? yield* walk(node.otherwise, scopes) : value;
    }
    case "define":
    case "store":
    case "assign": {
      const value = yield* walk(node.value, scopes);
      (node.kind === "assign" ? bound(node.name, scopes) : cells(node.name, scopes)[0]).value = value;
      return value;
    }
    case "unbind":
      cells(node.name, scopes)[0].value = undefined;
      return null;
    case "let":
      return yield* walk(node.body, within(scopes, node.name, node.value && (yield* walk(node.value, scopes))));
    case "op":
      return node.native.apply(yield* all(node.args, scopes));
    case "call":
      return invoke(yield* walk(node.callee, scopes), yield* all(node.args, scopes));
    case "apply":
      return invoke(yield* walk(node.callee, scopes), yield* walk(node.args, scopes));
    case "list":
      return yield* all(node.items, scopes);
    case "function":
      return new Lambda(node, scopes);
    case "sequence":
      return (yield* all(node.items, scopes)).at(-1) ?? null;
    case "if":
      return yield* walk(truthy(yield* walk(node.test, scopes)) ? node.consequent : node.alternate, scopes);
    case "and":
    case "or": {
      const left = yield* walk(node.left, scopes);
      return truthy(left) === (node.kind === "or") ? left : yield* walk(node.right, scopes);
    }
    case "not":
      return !truthy(yield* walk(node.operand, scopes));
    case "while":
      return yield* loop(function* () {
        if (!truthy(yield* walk(node.test, scopes))) return false;
        yield* walk(node.body, scopes);
        return true;
      });
    case "each": {
      const source = yield* walk(node.source, scopes);
      if (!Array.isArray(source) && source?.next === undefined) fail("this value cannot be looped over");
      let index = 0;
      return yield* loop(function* () {
        const item = Array.isArray(source) ? source[index++] : source.next();
        if (item !== undefined) yield* walk(node.body, within(scopes, node.name, item));
        return item !== undefined;
      });
    }
    case "break":
    case "continue":
      throw new Jump(node.kind);
    case "block":
      return yield* until(node.name, node.body, scopes);
    case "exit":
    case "return":
      throw new Jump(node.name ?? "return", yield* walk(node.value, scopes));
    case "throw":
      throw new Fault(yield* walk(node.value, scopes));
    case "try":
      try {
        return yield* walk(node.body, scopes);
      } catch (fault) {
        if (!(fault instanceof Fault)) throw fault;
        return yield* walk(node.handler, within(scopes, node.name, fault.value));
      }
    case "finally": {
      let value: unknown;
      try {
        value = yield* walk(node.body, scopes);
      } catch (error) {
        if (error instanceof Fault || error instanceof Jump) yield* walk(node.finalizer, scopes);
        throw error;
      }
      yield* walk(node.finalizer, scopes);
      return value;
    }
    case "yield":
      return yield yield* walk(node.value, scopes);
    default:
      throw new Error(`the reference does not know ${node.kind}`);
  }
}

export function evaluate(program) {
  raisedAt.clear();
  return until("return", program, []).next().value;
}
