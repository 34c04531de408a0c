// The types that calc's built-in functions take and give. Their argument counts come from the functions themselves.

import type { Node as Syntax } from "@patois/parser/calc";
import { checkCall, fixedPoint } from "./calls.js";
import { checkArgument, parseFunction } from "./descriptions.js";
import { type Findings, needs } from "./findings.js";
import { checkSearch, equalityOf, negated, truthOf } from "./operators.js";
import {
  ANY,
  BOOLEAN,
  DATE,
  type FunctionVariant,
  has,
  isOnly,
  itemsOf,
  type Kind,
  listOf,
  mayBe,
  NULL,
  NUMBER,
  type Operand,
  type Step,
  TEXT,
  type Type,
  union,
  widened,
} from "./types.js";

interface Call {
  readonly findings: Findings;
  readonly name: string;
  readonly node: Syntax;
}

type Rule = (call: Call, args: readonly Operand[]) => Step | Type;

/** The functions whose types can be written down, by their signatures. */
const WRITTEN: Readonly<Record<string, string>> = {
  "(...number) => number": `abs sign sqrt cbrt exp expm1 ln lg log log2 log10 log1p pow mod factorial fac gamma clamp
    random sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh round roundTo floor ceil trunc`,
  "(text) => text": "upper lower trim",
  "(text, text) => boolean": "startsWith endsWith matches",
  "(text, number, number) => text": "substring",
  "(text, text) => text[]": "split",
  "(text, text, text) => text": "replace",
  "(text, text) => text?": "extract",
  "(any) => text": "str",
  "(text | number | boolean) => number": "num",
  "(list | text | record) => number": "len length",
  "(record) => text[]": "keys",
  "(...number) => date": "today now",
  "(...date) => number": "year month day weekday hour minute days",
  "(date, number) => date": "addDays addMonths",
  "(date, text) => text": "formatDate",
};

const LIST = listOf(ANY);

function expect({ findings, name }: Call, argument: Operand, kinds: readonly Kind[], wanted: string): boolean {
  return findings.expect(argument, kinds, "wrong-argument", needs(name, wanted));
}

function check({ findings, name }: Call, argument: Operand | undefined, wanted: Type): void {
  if (argument !== undefined) checkArgument(findings, name, argument, wanted);
}

/** Checks a call of `callback` with items of `list`, and gives the type of its result. */
function* callBack(call: Call, callback: Operand, list: Operand, types: readonly Type[]): Step {
  if (!expect(call, callback, ["function"], "a function")) return ANY;
  const args = types.map((type) => ({ node: list.node, type }));
  return yield checkCall(call.findings, callback.type, args, callback.node);
}

/** Where the result of a callback is written. */
function resultOf({ node }: Operand, type: Type): Operand {
  return { node: node.name === "lambda" ? node.fields.body : node, type };
}

/** A function of a list and a callback, which may come in either order. */
function overList(finish: (call: Call, item: Type, result: Operand) => Type): Rule {
  return function* (call, [first, second]) {
    const swapped = has(first!.type, "function") || (has(first!.type, "any") && !mayBe(second!.type, ["function"]));
    const [list, callback] = swapped ? [second!, first!] : [first!, second!];
    check(call, list, LIST);
    const item = itemsOf(list.type);
    const indexed = callback.type.some((variant) => variant.kind === "function" && variant.arity[0] === 2);
    return finish(
      call,
      item,
      resultOf(callback, yield callBack(call, callback, list, indexed ? [item, NUMBER] : [item])),
    );
  };
}

function tester(result: (item: Type) => Type): Rule {
  return overList(({ findings }, item, answer) => {
    findings.condition(answer);
    return result(item);
  });
}

function reduce(call: Call, list: Operand, callback: Operand, initial: Operand): Step {
  check(call, list, LIST);
  const item = itemsOf(list.type);
  return fixedPoint(call.findings, widened(initial.type), (total) => callBack(call, callback, list, [total, item]));
}

const sortBy = overList((call, item, key) => {
  expect(call, key, ["number", "text"], "a number or text as its key");
  return listOf(item);
});

const sort: Rule = (call, args) => {
  if (args.length > 1) return expect(call, args[1]!, ["function"], "a function") ? sortBy(call, args) : LIST;
  check(call, args[0], listOf(union([NUMBER, TEXT])));
  return listOf(itemsOf(args[0]!.type));
};

/** A function of numbers, which come as its arguments or as one list. */
const aggregate: Rule = (call, args) => {
  for (const argument of args) check(call, argument, args.length === 1 ? union([NUMBER, listOf(NUMBER)]) : NUMBER);
  return NUMBER;
};

const join: Rule = (call, [first, second]) => {
  const swapped = second !== undefined && mayBe(first!.type, ["text"]) && mayBe(second.type, ["list"]);
  if (swapped && mayBe(first!.type, ["list"]) && mayBe(second.type, ["text"])) return TEXT;
  check(call, first, swapped ? TEXT : LIST);
  check(call, second, swapped ? LIST : TEXT);
  return TEXT;
};

const indexOf: Rule = (call, [whole, item]) => {
  if (mayBe(whole!.type, ["list"]) || mayBe(item!.type, ["list"])) return NUMBER;
  if (expect(call, whole!, ["text"], "a list or text")) check(call, item, TEXT);
  return NUMBER;
};

const slice: Rule = (call, [whole, ...bounds]) => {
  for (const bound of bounds) check(call, bound, NUMBER);
  if (!expect(call, whole!, ["list", "text"], "a list or text")) return ANY;
  return union(whole!.type.map((each) => (each.kind === "text" ? TEXT : mayBe([each], ["list"]) ? [each] : [])));
};

const concat: Rule = (call, args) => {
  if (!args.some(({ type }) => isOnly(type, "list")))
    return args.every(({ type }) => mayBe(type, ["list"])) ? ANY : TEXT;
  for (const argument of args) check(call, argument, LIST);
  return listOf(union(args.map(({ type }) => itemsOf(type))));
};

/** The functions whose types depend on their arguments. */
const RULES: Readonly<Record<string, Rule>> = {
  min: aggregate,
  max: aggregate,
  sum: aggregate,
  avg: aggregate,
  hypot: aggregate,
  join,
  indexOf,
  slice,
  concat,
  sort,
  date(call, args) {
    if (args.length === 2) call.findings.error(call.node, "argument-count", "'date' needs a year, a month and a day");
    for (const argument of args) check(call, argument, args.length === 1 ? DATE : NUMBER);
    return DATE;
  },
  exists: (_, [value]) => negated(truthOf(equalityOf(value!.type, NULL))),
  empty: (_, [value]) => (isOnly(value!.type, "null") ? truthOf(true) : BOOLEAN),
  contains: ({ findings, name }, [whole, item]) => checkSearch(findings, name, "wrong-argument", whole!, item!),
  reverse(call, [list]) {
    check(call, list, LIST);
    return listOf(itemsOf(list!.type));
  },
  map: overList((_call, _item, result) => listOf(widened(result.type))),
  filter: tester(listOf),
  any: tester(() => BOOLEAN),
  all: tester(() => BOOLEAN),
  reduce: (call, [list, callback, initial]) => reduce(call, list!, callback!, initial!),
  fold: (call, [callback, initial, list]) => reduce(call, list!, callback!, initial!),
};

/** How a call of the built-in `name` is checked. */
export function signatureOf(name: string, findings: Findings): FunctionVariant["apply"] | undefined {
  if (Object.hasOwn(RULES, name)) return (args, node) => RULES[name]!({ findings, name, node }, args);
  const [written] = Object.entries(WRITTEN).find(([, names]) => names.split(/\s+/).includes(name)) ?? [];
  return written === undefined ? undefined : parseFunction(written, name, findings).apply;
}
