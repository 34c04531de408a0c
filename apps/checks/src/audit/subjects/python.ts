// Python finds its own operations, with `dir` and `sys.builtin_module_names`. Functions that are written in Python
// are left out: they are metered as any program is, and what they call is audited.

import type { Sandbox } from "@patois/evaluator";
import { python } from "@patois/evaluator/python";
import { natives } from "@patois/evaluator/python/natives";
import { PatoisError } from "@patois/lexer";
import { forms, operators } from "../discover.js";
import { type Kind, type Operation, SIZES, type Subject, type Trial } from "../subject.js";
import { LISTS, LONG, TEXTS } from "./data.js";

const { items, bits, vast } = SIZES;
const NO_LIMIT = { limits: { steps: Number.POSITIVE_INFINITY } };
const WRONG_COUNT = /takes (no|exactly|at most|at least|from|\d).* arg|expected.* arguments?, got|missing .*argument/;

const PRELUDE = `
def anything(*args, **keywords): return 1
class Plain: pass
makers = {}
def make(source):
    if source not in makers: makers[source] = eval("lambda: " + source)
    return makers[source]()
def force(iterator):
    next(iterator, None)
    left = ${items}
    for _ in iterator:
        left -= 1
        if left == 0: break
`;

const INTROSPECTION = `
import sys
def is_native(member):
    if isinstance(member, type): return is_native(member.__new__) and is_native(member.__init__)
    return type(getattr(member, "__func__", member)) is not type(is_native)
def functions(paths):
    seen = set()
    for path in sorted(paths, key=lambda path: (path != "builtins", path[0] == "_")):
        __import__(path)
        module = sys.modules[path]
        for name in sorted({*dir(module), *getattr(module, "__all__", ())}):
            member = getattr(module, name)
            if type(member) is type(sys) or callable(member) and not is_native(member): continue
            # One value stands for its type, and one exception for those that are made in the same way.
            key = id(member) if callable(member) else type(member)
            if isinstance(member, type) and issubclass(member, BaseException):
                key = tuple(base for base in member.__mro__ if {"__new__", "__init__"} & {*vars(base)})
            if key not in seen: yield path, name, callable(member)
            seen.add(key)
def methods(value):
    for name in dir(value):
        owner = next((base for base in type(value).__mro__ if name in vars(base)), None)
        try: member = getattr(value, name)
        except Exception: continue
        if owner and name != "__class__" and is_native(member): yield owner.__name__, name, callable(member)
`;

const KINDS: readonly Kind[] = [
  { small: "2", large: [`${items}`, `(1 << ${bits}) // 3`, `${vast}`] },
  { small: "0.7", large: ["1.2345678901234567e300"] },
  { small: "[2, 1]", large: ["shuffled[:]", `[*zip(shuffled[:${items / 4}], shuffled)]`] },
  { small: '"1"', large: Object.keys(TEXTS), fresh: ['long + "1"'] },
  { small: 'b"1"', large: ["words.encode()", "ones.encode()"] },
  { small: '("2", "1")', large: [`tuple(map(chr, range(${items})))`, `(ones, (1 << ${bits}) // 3) * 8`] },
  { small: '{"1": 2}', large: [`dict.fromkeys(map(chr, range(${items})), 2)`] },
  { small: "{2, 1}", large: [`set(range(${items}))`] },
  { small: "anything", large: [] },
  { small: "Plain", large: [] },
];

/** Syntax that is more than one token between operands. */
const SYNTAX = [
  ...["anything(*$0)", "anything(**$0)", "[*$0]", "{*$0}", "{**$0}", "{$0: $1}", "[item for item in $0]"],
  ...['f"{$0}"', 'f"{$0!r}"', 'f"{$0:{$1}}"', "first, *others = $0", "del $0[$1]", "$0[:$1] = $2", "if $0: pass"],
  ...["for item in $0: break", "raise ValueError($0)", "class Made: field = $0", "lambda: $0"],
  "match $0:\n case [first, *others]: pass\n case {'1': first, **others}: pass\n case '1' | 2: pass",
];

/** Values that only syntax makes, and the other types of operand. */
const RECEIVERS: readonly Kind[] = [
  ...KINDS,
  { small: "(item for item in [2, 1])", large: [] },
  { small: `range(2)`, large: [`range(${items})`, `range(1 << ${bits})`] },
  { small: `bytearray(b"1")`, large: ["bytearray(words.encode())", "bytearray(ones.encode())"] },
];

function guarded(code: string, indent: string, handler: string): string {
  return `try:\n${code.replace(/^/gm, " ")}\n${handler}`.replace(/^/gm, indent);
}

function trier(box: Sandbox, code: string, names: readonly string[]): (operands: readonly string[]) => Trial {
  const making = names.map((name) => `${name} = make(${name})\n`).join("");
  const body = making + (/^[\w.]+\(.*\)$/.test(code) ? `return [None, type(${code}).__name__]` : code);
  const handler = "except BaseException as error: return [isinstance(error, (TypeError, AttributeError)), str(error)]";
  let trial: ((...operands: string[]) => [isRefusal: boolean | null, text?: string]) | undefined;
  return (operands) => {
    try {
      trial ??= box.run(`def trial(${names}):\n${guarded(body, " ", handler)}\n return [None]\ntrial`) as typeof trial;
      const [isRefusal, text] = trial!(...operands);
      if (isRefusal === null) return { outcome: "value", type: text };
      return { outcome: !isRefusal ? "error" : WRONG_COUNT.test(text!) ? "wrongCount" : "refused" };
    } catch (error) {
      if (error instanceof PatoisError) return { outcome: "refused" };
      throw error;
    }
  };
}

function introspect(box: Sandbox, call: string): [owner: string, name: string, isCallable: boolean][] {
  if (!box.names().includes("is_native")) box.run(INTROSPECTION);
  return box.run(`list(${call})`, NO_LIMIT) as [string, string, boolean][];
}

/** The native methods and attributes of a value. */
export function methods(box: Sandbox, receiver: Kind, prelude: string): Operation[] {
  box.run(prelude);
  if (trier(box, "a", ["a"])([receiver.small]).outcome !== "value") return [];
  return introspect(box, `methods(${receiver.small})`).map(([owner, name, isCallable]) => ({
    name: `${owner}.${name}`,
    form: isCallable ? `$0.${name}($*)` : `$0.${name}`,
    receiver,
    prelude,
  }));
}

/** The native members of modules. `names` is a Python expression that lists the modules. */
export function moduleMembers(box: Sandbox, names: string): Operation[] {
  return introspect(box, `functions(${names})`).flatMap(([module, member, isCallable]) => {
    const name = module === "builtins" ? member : `${module}.${member}`;
    const prelude = `import ${module}`;
    return isCallable ? [{ name, form: `${name}($*)`, prelude }] : methods(box, { small: name, large: [] }, prelude);
  });
}

/** A Python program can catch an error and go on, so failures are timed as well. */
export const pythonSubject: Subject = {
  language: python,
  globals: { ...TEXTS, long: LONG, shuffled: LISTS.shuffled },
  // The natives are audited here, since CPython's library hides some of them.
  options: { files: {}, libraries: [Object.assign(() => undefined, { natives })] },
  prelude: PRELUDE,
  kinds: KINDS,
  operations: (box) => [
    ...operators(python),
    ...forms(SYNTAX),
    ...RECEIVERS.flatMap((receiver) => methods(box, receiver, "")),
    ...moduleMembers(box, "sys.builtin_module_names"),
  ],
  methods,
  trier,
  assign: (name, value) => `${name} = ${value}`,
  loop: (code) => `def loop(n):\n global a\n for _ in range(n):\n${guarded(code, "  ", "except BaseException: pass")}`,
  hoard: (code) =>
    `def loop(n):\n held = []\n for _ in range(n):\n${guarded(`held.append(${code})`, "  ", "except BaseException as error: held.append(error)")}\n return held`,
  pair: (name, value, code) => `(lambda ${name}: [${name}, ${code}])(${value})`,
  force: (code) => `force(${code})`,
};
