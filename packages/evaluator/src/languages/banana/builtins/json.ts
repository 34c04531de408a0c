import { allocate, fail, type Native, native, numbers, spend, strings, Table, type Value } from "../../../index.js";
import { inspect, typeName } from "../values.js";
import { countFor, stringFor } from "./arguments.js";
import { join } from "./text.js";

const MAX_DEPTH = 500;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[\w.+-]+/g;

function scalar(token: string): Value {
  if (/^-?\d+$/.test(token)) return numbers.parseInteger(token);
  const value: Value = JSON.parse(token);
  return typeof value === "number" ? numbers.float(value) : value;
}

/** The host checks the syntax, but cannot build the value: it rounds large integers and reorders keys. */
function parse(text: string): Value {
  spend(text.length / 4);
  allocate(16 * text.length);
  try {
    JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    fail(`invalid JSON: ${error.message}`);
  }
  const result: Value[] = [];
  const open: (Value[] | Table)[] = [result];
  let key: Value | undefined;
  for (const [token] of text.matchAll(TOKEN)) {
    const parent = open.at(-1)!;
    if (token === "]" || token === "}") {
      open.pop();
      continue;
    }
    const container = token === "[" ? [] : token === "{" ? new Table() : undefined;
    const value = container ?? scalar(token);
    if (Array.isArray(parent)) parent.push(value);
    else if (key === undefined) key = value;
    else {
      parent.set(key, value);
      key = undefined;
    }
    if (container === undefined) continue;
    allocate(200);
    open.push(container);
  }
  return result[0] as Value;
}

function write(value: Value, indent: string, depth: number): string {
  spend(1);
  if (typeof value === "string") return JSON.stringify(strings.read(value));
  if (typeof value === "number" && !Number.isFinite(value)) fail(`${value} cannot be written as JSON`);
  if (value === null || typeof value === "boolean" || numbers.isNumeric(value)) return inspect(value);
  if (!Array.isArray(value) && !(value instanceof Table)) fail(`${typeName(value)} cannot be written as JSON`);
  if (depth === MAX_DEPTH) fail(`the value contains itself, or is more than ${MAX_DEPTH} deep`);
  const inner = (item: Value): string => write(item, indent, depth + 1);
  const keys = value instanceof Table ? value.keys() : undefined;
  const parts = (value instanceof Table ? value.values() : value).map((item: Value, index) =>
    keys === undefined ? inner(item) : `${inner(inspect(keys[index]!))}:${indent && " "}${inner(item)}`,
  );
  const line = (level: number): string => (indent && parts.length > 0 ? `\n${indent.repeat(level)}` : "");
  const body = line(depth + 1) + join(parts, `,${line(depth + 1)}`) + line(depth);
  return Array.isArray(value) ? `[${body}]` : `{${body}}`;
}

export const json: readonly Native[] = [
  native("parseJson", (text) => parse(stringFor("parseJson", text))),
  native(
    "toJson",
    (value, spaces = 0) => write(value, " ".repeat(Math.min(Math.max(countFor("toJson", spaces), 0), 10)), 0),
    {
      arity: [1, 2],
    },
  ),
];
