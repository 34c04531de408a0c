// The checker's types. A type is the set of variants that a value may be.

import type { Node as Syntax } from "@patois/parser/calc";

/** A step of the checker. It yields the steps that it needs, so that deep formulas do not use the host's stack. */
export type Step = Generator<Step, Type, Type>;

/** An expression and its type. */
export interface Operand {
  readonly node: Syntax;
  readonly type: Type;
  /** For a conditional: the expressions that may give its value, each of which must suit its use. */
  readonly branches?: readonly Operand[] | undefined;
}

/** The fields of a record. A `Map` will do. */
export interface Fields {
  get(name: string): Type | undefined;
  keys(): Iterable<string>;
}

interface Keyed {
  /** Variants with equal keys are the same. */
  readonly key: string;
  /** Whether the formula has tested the value, and so may have ruled this variant out. */
  readonly tested?: boolean;
}

interface Scalar extends Keyed {
  readonly kind: "any" | "number" | "text" | "boolean" | "null";
  /** The value, if it is written out. */
  readonly literal?: number | string | boolean;
}

interface List extends Keyed {
  readonly kind: "list";
  readonly item: Type;
}

export interface RecordVariant extends Keyed {
  readonly kind: "record";
  readonly fields: Fields;
  /** The type of every field that `fields` lacks, if there may be any. */
  readonly rest?: Type | undefined;
  /** Whether the host described it in `types`. */
  readonly declared?: boolean;
}

export interface FunctionVariant extends Keyed {
  readonly kind: "function";
  readonly name: string;
  readonly arity: readonly [min: number, max: number];
  /** Whether it is one of calc's own. */
  readonly builtin?: boolean;
  /** Checks a call with an accepted number of arguments, and gives the type of its result. */
  apply(args: readonly Operand[], call: Syntax): Step | Type;
}

export type Variant = Scalar | List | RecordVariant | FunctionVariant;
export type Kind = Variant["kind"];
export type Type = readonly Variant[];

/** A wider union becomes `any`. */
const MAX_VARIANTS = 16;
/** A longer key is replaced by a serial number, since nested keys can double in length at each level. */
const MAX_KEY = 200;

const scalar = (kind: Scalar["kind"], key: string = kind): Type => [{ kind, key }];

/** The type of an empty list's items, and of an operation that fails. It suits every use. */
export const NEVER: Type = [];
export const ANY = scalar("any");
export const NUMBER = scalar("number");
export const TEXT = scalar("text");
/** Dates are text. They differ only in what messages say. */
export const DATE = scalar("text", "date");
export const BOOLEAN = scalar("boolean");
export const NULL = scalar("null");

let serial = 0;

export function uniqueKey(): string {
  return `#${serial++}`;
}

const shortKey = (key: string): string => (key.length > MAX_KEY ? uniqueKey() : key);

export function keyOf(type: Type): string {
  return type
    .map(({ key }) => key)
    .sort()
    .join("|");
}

export function literal(value: number | string | boolean): Type {
  const kind = typeof value === "string" ? "text" : typeof value === "number" ? "number" : "boolean";
  return [{ kind, key: shortKey(JSON.stringify(value)), literal: value }];
}

/** The one value that a type allows, if it is known. */
export function literalOf(type: Type): Scalar["literal"] {
  return type.length === 1 ? (type[0] as Scalar).literal : undefined;
}

export function listOf(item: Type): Type {
  return [{ kind: "list", key: shortKey(`[${keyOf(item)}]`), item }];
}

export function recordOf(fields: ReadonlyMap<string, Type>): Type {
  const key = [...fields].map(([name, type]) => `${JSON.stringify(name)}:${keyOf(type)}`).join();
  return [{ kind: "record", key: shortKey(`{${key}}`), fields }];
}

/** The type without its literal values. */
export function widened(type: Type): Type {
  return union(type.map((variant) => ("literal" in variant ? scalar(variant.kind) : [variant])));
}

export function union(types: Iterable<Type>): Type {
  const variants = new Map<string, Variant>();
  for (const type of types) {
    for (const variant of type) {
      if (variant.kind === "any") return ANY;
      variants.set(variant.key, variant);
    }
  }
  const all = [...variants.values()];
  if (all.length <= MAX_VARIANTS) return all;
  return all.some((variant) => "literal" in variant) ? widened(all) : ANY;
}

export function has(type: Type, kind: Kind): boolean {
  return type.some((variant) => variant.kind === kind);
}

/** Whether a value of the type may be of one of the kinds. */
export function mayBe(type: Type, kinds: readonly Kind[]): boolean {
  return type.length === 0 || type.some(({ kind }) => kind === "any" || kinds.includes(kind));
}

export function isOnly(type: Type, kind: Kind): boolean {
  return type.length > 0 && type.every((variant) => variant.kind === kind);
}

export function isDate(type: Type): boolean {
  return type.some(({ key }) => key.startsWith("date"));
}

/** The type of the items of the lists in `type`. */
export function itemsOf(type: Type): Type {
  if (type.length > 0 && !has(type, "list")) return ANY;
  return union(type.map((variant) => (variant.kind === "list" ? variant.item : NEVER)));
}

const NOUNS: Record<Kind, string> = {
  any: "any value",
  number: "a number",
  text: "text",
  boolean: "true or false",
  null: "null",
  list: "a list",
  record: "a record",
  function: "a function",
};

/** A type as a message names it. */
export function nameOfType(type: Type): string {
  const nouns = new Set(type.map((variant) => (isDate([variant]) ? "a date" : NOUNS[variant.kind])));
  return [...nouns].join(" or ") || NOUNS.any;
}
