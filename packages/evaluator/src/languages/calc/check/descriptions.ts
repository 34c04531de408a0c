// Reading the host's `types`. The built-ins' signatures use the same notation.

import { suggest } from "@patois/lexer";
import { readIso } from "../dates/iso.js";
import { describe, didYouMean } from "../values.js";
import { type Findings, needs } from "./findings.js";
import {
  ANY,
  BOOLEAN,
  DATE,
  type FunctionVariant,
  has,
  itemsOf,
  listOf,
  literalOf,
  NULL,
  NUMBER,
  nameOfType,
  type Operand,
  TEXT,
  type Type,
  union,
  uniqueKey,
} from "./types.js";

export const ISO_HINT = 'write the year first, as in "2024-03-31"';

const MAX_DEPTH = 200;
const FUNCTION = /^\(([^()]*)\)\s*=>([^()]*)$/;
const SUFFIXED = /^(\w+)((?:\[\]|\?)*)$/;

/** A function of which nothing is known but its name and arity. */
export function opaqueFunction(name: string, arity: FunctionVariant["arity"] = [0, Number.POSITIVE_INFINITY]): Type {
  return [{ kind: "function", key: uniqueKey(), name, arity, apply: () => ANY }];
}

const NAMED: ReadonlyMap<string, Type> = new Map(
  Object.entries({
    number: NUMBER,
    text: TEXT,
    string: TEXT,
    boolean: BOOLEAN,
    date: DATE,
    null: NULL,
    any: ANY,
    list: listOf(ANY),
    record: [{ kind: "record", key: "record", fields: new Map(), rest: ANY }] satisfies Type,
    function: opaqueFunction("function"),
  }),
);

function refuse(place: string, problem: string): never {
  throw new TypeError(`${place} ${problem}`);
}

/** Reads a type such as `number?` or `text | text[]`. */
function parseUnion(text: string, place: string): Type {
  const members = text.split("|").map((member) => {
    const [, name = member.trim(), suffixes = ""] = SUFFIXED.exec(member.trim()) ?? [];
    let type = NAMED.get(name);
    if (type === undefined) {
      const [hint = `the types are ${[...NAMED.keys()].join(", ")}`] = didYouMean(suggest(name, NAMED.keys()));
      refuse(place, `has the unknown type '${name}': ${hint}`);
    }
    for (const suffix of suffixes.replaceAll("]", "")) type = suffix === "?" ? union([type, NULL]) : listOf(type);
    return type;
  });
  return union(members);
}

/** Reports an argument that cannot be of the type `wanted`, or a list whose items cannot be. */
export function checkArgument(findings: Findings, user: string, argument: Operand, wanted: Type): void {
  const text = wanted.length === 1 && wanted[0] === DATE[0] ? literalOf(argument.type) : undefined;
  if (typeof text === "string" && Number.isNaN(readIso(text)?.wall ?? Number.NaN)) {
    findings.error(argument.node, "wrong-argument", needs(user, "a real date as ISO text")(describe(text)), [ISO_HINT]);
  }
  const expect = (operand: Operand, type: Type, noun: string): boolean =>
    !has(type, "any") &&
    findings.expect(
      operand,
      type.map(({ kind }) => kind),
      "wrong-argument",
      needs(user, `${nameOfType(type)}${noun}`),
    );
  if (expect(argument, wanted, "") && argument.type.every(({ kind }) => kind === "list") && has(wanted, "list")) {
    expect({ node: argument.node, type: itemsOf(argument.type) }, itemsOf(wanted), " for each item");
  }
}

/** Reads a function's type, such as `(text, number?) => text` or `(...number) => number`. */
export function parseFunction(text: string, name: string, findings: Findings, place: string = name): FunctionVariant {
  const [, list, result] = FUNCTION.exec(text) ?? refuse(place, `is not a function type such as "(text) => number"`);
  const written = list!.trim() === "" ? [] : list!.split(",").map((parameter) => parameter.trim());
  const repeats = written.at(-1)?.startsWith("...") ?? false;
  const parameters = written.map((parameter, i) =>
    parseUnion((repeats && i === written.length - 1 ? parameter.slice(3) : parameter).replace(/\?$/, ""), place),
  );
  let required = written.length - Number(repeats);
  while (written[required - 1]?.endsWith("?")) required--;
  const returned = parseUnion(result!, place);
  return {
    kind: "function",
    key: uniqueKey(),
    name,
    arity: [required, repeats ? Number.POSITIVE_INFINITY : written.length],
    apply(args): Type {
      for (const [i, argument] of args.entries()) {
        checkArgument(findings, name, argument, parameters[i] ?? parameters.at(-1) ?? ANY);
      }
      return returned;
    },
  };
}

function isPlain(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // The object may come from another realm, whose `Object.prototype` is not ours.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * The type of each variable that `types` describes. The key `*` stands for all others.
 * @throws TypeError if a description is not valid.
 */
export function readTypes(types: object, findings: Findings): ReadonlyMap<string, Type> {
  // A record is entered here before its fields are read, so a description may contain itself.
  const records = new Map<object, Type>();

  function readFields(description: object, place: string, depth: number, fields: Map<string, Type>): void {
    for (const [key, field] of Object.entries(description)) {
      const name = key.replace(/\?$/, "");
      if (fields.has(name)) refuse(place, `describes '${name}' twice`);
      const type = read(field, name, `${place}.${name}`, depth + 1);
      fields.set(name, name === key ? type : union([type, NULL]));
    }
  }

  function read(description: unknown, name: string, place: string, depth: number): Type {
    if (depth > MAX_DEPTH) refuse("types", `is nested more than ${MAX_DEPTH} deep`);
    if (typeof description === "string") {
      const text = description.trim();
      return text.startsWith("(") ? [parseFunction(text, name, findings, place)] : parseUnion(text, place);
    }
    if (Array.isArray(description)) {
      if (description.length !== 1) refuse(place, 'must hold exactly one type, that of its items, as in ["text"]');
      return listOf(read(description[0], name, `${place}[0]`, depth + 1));
    }
    if (!isPlain(description)) refuse(place, 'must be a type such as "number", ["text"] or { total: "number" }');
    let type = records.get(description);
    if (type === undefined) {
      const fields = new Map<string, Type>();
      type = [
        {
          kind: "record",
          key: uniqueKey(),
          fields,
          declared: true,
          get rest(): Type | undefined {
            return fields.get("*");
          },
        },
      ];
      records.set(description, type);
      readFields(description, place, depth, fields);
    }
    return type;
  }

  if (!isPlain(types)) refuse("types", 'must be a plain object such as { qty: "number" }');
  const variables = new Map<string, Type>();
  readFields(types, "types", 0, variables);
  return variables;
}
