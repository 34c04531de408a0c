// Constants, and the displays that build strings, lists, tuples, sets and dictionaries.

import { type Dict, decodeString, type Expression, type StringNode, type StringPart } from "@patois/parser/python";
import { ir, type Node, numbers, type Value } from "../../../index.js";
import { Bytes, Complex, Dict as Dictionary, Ellipsis, EMPTY_TUPLE, Tuple } from "../kernel/index.js";
import {
  append,
  extend,
  makeConstantSet,
  makeDict,
  makeRecord,
  makeSet,
  makeTuple,
  mergeDict,
} from "../ops/containers.js";
import { conversions, formatField, joinText } from "../ops/text.js";
import { characterNamed } from "../types/text/codecs/registry.js";
import { lowerExpression } from "./expressions.js";
import { refuse } from "./refuse.js";
import type { Scope } from "./scope.js";

const MAX_DECIMAL_DIGITS = 4300;
const MAX_CONSTANT_DEPTH = 8;
const SIMPLE_STRING = /^(?:"([^"\\]*)"|'([^'\\]*)'|"""([^"\\\r]*)"""|r"([^"\r]*)"|r'([^'\r]*)')$/;

function integerOf(node: Expression): Value {
  const digits = node.value.replaceAll("_", "");
  if (digits.length > MAX_DECIMAL_DIGITS && digits[0] !== "0") {
    const limit = `Exceeds the limit (${MAX_DECIMAL_DIGITS} digits) for integer string conversion`;
    refuse(node, `${limit}: value has ${digits.length} digits`);
  }
  return digits.length < 12 ? Number(digits) : numbers.integer(BigInt(digits));
}

/** The text of a `str` literal that is no f-string. */
export function plainText(node: Expression): string | undefined {
  if (node.name !== "string") return undefined;
  // Most literals are their own text, and then the node's parts need never be made.
  const simple = SIMPLE_STRING.exec(node.text);
  if (simple !== null) return simple[1] ?? simple[2] ?? simple[3] ?? simple[4] ?? simple[5];
  if (node.fields.parts.some((part) => part.name !== "STRING")) return undefined;
  return decodeString(node, characterNamed).parts.join("");
}

/** The value of a literal, a negative number or a tuple of these; `undefined` for anything else. */
export function constantOf(node: Expression, depth: number = 0): Value | undefined {
  switch (node.name) {
    case "none":
      return null;
    case "true":
    case "false":
      return node.name === "true";
    case "ellipsis":
      return Ellipsis;
    case "INTEGER":
      return integerOf(node);
    case "FLOAT":
      return numbers.float(Number(node.value.replaceAll("_", "")));
    case "IMAGINARY":
      return new Complex(0, Number(node.value.replaceAll("_", "").slice(0, -1)));
    case "string": {
      const text = plainText(node);
      if (text !== undefined || node.fields.parts[0]!.name !== "BYTES") return text;
      return new Bytes(Uint8Array.from(decodeString(node).parts.join(""), (byte) => byte.charCodeAt(0)));
    }
    case "unary": {
      const { operator, operand } = node.fields;
      const number = operator.value === "-" && operand.kind === "token" ? constantOf(operand) : undefined;
      return number !== undefined && numbers.isNumeric(number) ? numbers.negate(number) : undefined;
    }
    case "tuple": {
      const items = depth < MAX_CONSTANT_DEPTH ? constantsOf(node.fields.items, depth + 1) : undefined;
      return items && (items.length === 0 ? EMPTY_TUPLE : new Tuple(items));
    }
    default:
      return undefined;
  }
}

export function constantsOf(nodes: readonly Expression[], depth: number = 0): Value[] | undefined {
  const values: Value[] = [];
  for (const node of nodes) {
    const value = constantOf(node, depth);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values;
}

function lowerParts(parts: readonly StringPart[], scope: Scope): Node {
  const pieces = parts.map((part) => {
    if (typeof part === "string") return ir.constant(part);
    const value = lowerExpression(part.value, scope);
    const converted = part.conversion === undefined ? value : ir.op(conversions[part.conversion], value);
    return ir.op(formatField, converted, lowerParts(part.spec ?? [], scope));
  });
  return pieces.length > 1 ? ir.op(joinText, ir.list(pieces)) : (pieces[0] ?? ir.constant(""));
}

export function lowerFormatted(node: StringNode, scope: Scope): Node {
  return lowerParts(decodeString(node, characterNamed).parts, scope);
}

/** A new array of items, some of them starred. `spread` adds one of those to the array so far. */
export function lowerItems(
  items: readonly Expression[],
  scope: Scope,
  spread: (list: Node, iterable: Node) => Node = (list, iterable) => ir.op(extend, list, iterable),
): Node {
  const firstStar = items.findIndex((item) => item.name === "starred");
  const plain = firstStar < 0 ? items : items.slice(0, firstStar);
  let list = ir.list(plain.map((item) => lowerExpression(item, scope)));
  for (const item of items.slice(plain.length)) {
    if (item.name === "starred") list = spread(list, lowerExpression(item.fields.value, scope));
    else list = ir.op(append, list, lowerExpression(item, scope));
  }
  return list;
}

export function lowerTuple(items: readonly Expression[], scope: Scope): Node {
  return ir.op(makeTuple, lowerItems(items, scope));
}

export function lowerSet(items: readonly Expression[], scope: Scope): Node {
  const isConstant = items.length > 2 && constantsOf(items) !== undefined;
  return ir.op(isConstant ? makeConstantSet : makeSet, lowerItems(items, scope));
}

export function lowerDict({ fields }: Dict, scope: Scope): Node {
  const pairs = fields.entries.filter((entry) => entry.name !== "double_starred");
  const names = pairs.length === fields.entries.length && constantsOf(pairs.map((pair) => pair.fields.key));
  if (names && names.length > 0 && Dictionary.isRecord(names)) {
    const values = pairs.map((pair) => lowerExpression(pair.fields.value, scope));
    return ir.op(makeRecord, ir.constant(names), ir.list(values));
  }
  let dict: Node | undefined;
  let run: Node[] = [];
  const flush = (): Node => {
    const part = ir.op(makeDict, ir.list(run));
    const whole = dict === undefined ? part : run.length === 0 ? dict : ir.op(mergeDict, dict, part);
    run = [];
    return whole;
  };
  for (const entry of fields.entries) {
    if (entry.name === "double_starred") dict = ir.op(mergeDict, flush(), lowerExpression(entry.fields.value, scope));
    else run.push(lowerExpression(entry.fields.key, scope), lowerExpression(entry.fields.value, scope));
  }
  return flush();
}
