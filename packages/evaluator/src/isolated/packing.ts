// Values as a flat table, for the way between two processes.
//
// Structured cloning refuses functions, and overflows the stack on deep data. Here each object is a row, and a
// reference to one is its index in brackets, so depth, sharing and cycles are safe. Only what the sandbox's own
// boundary would read is packed: of an object, its own enumerable fields.

import { Source, type Span } from "@patois/lexer";

type Primitive = string | number | bigint | boolean | null | undefined;
type Cell = Primitive | readonly [row: number];

/** What stands for a value that stays in its own process. */
export type Handle =
  | { readonly kind: "function"; readonly id: number; readonly name: string }
  | { readonly kind: "error"; readonly id: number; readonly name: string }
  | { readonly kind: "instance"; readonly id: number; readonly type: number }
  | { readonly kind: "returned"; readonly id: number };

type Head =
  | Handle
  | { readonly kind: "array" | "set" | "map" | "record" }
  | { readonly kind: "clone"; readonly value: object }
  | { readonly kind: "source"; readonly text: string; readonly file: string | undefined }
  | { readonly kind: "span"; readonly source: number; readonly start: number; readonly end: number };

/** An object and its parts: its items, or its keys and values by turns. */
type Row = readonly [head: Head, parts: Cell[]];

/** A value, ready to be serialised. */
export type Packed = readonly [root: Cell, rows: readonly Row[]];

/** Decides which objects cross as handles, and gives the fields that go with each. */
export type Lender = (value: object) => readonly [Handle, fields: object] | undefined;

function isSpan(value: object): value is Span {
  const source = Object.getOwnPropertyDescriptor(value, "source");
  return source?.enumerable === false && typeof source.value?.span === "function";
}

/** Packs `root`, reading each getter once. */
export function pack(root: unknown, lend: Lender): Packed {
  const rows: Row[] = [];
  const references = new Map<object, Cell>();
  const pending: [parts: Cell[], values: Iterable<unknown>][] = [];
  const add = (value: object, head: Head, values: Iterable<unknown> = []): Cell => {
    const parts: Cell[] = [];
    const reference = [rows.push([head, parts]) - 1] as const;
    references.set(value, reference);
    pending.push([parts, values]);
    return reference;
  };
  const start = (value: object): Cell => {
    const lent = lend(value);
    if (lent !== undefined) return add(value, lent[0], Object.entries(lent[1]).flat());
    if (Array.isArray(value)) return add(value, { kind: "array" }, value);
    if (value instanceof Set) return add(value, { kind: "set" }, value);
    if (value instanceof Map) return add(value, { kind: "map" }, [...value].flat());
    if (value instanceof Date || value instanceof ArrayBuffer || ArrayBuffer.isView(value))
      return add(value, { kind: "clone", value });
    if (!isSpan(value)) return add(value, { kind: "record" }, Object.entries(value).flat());
    const { source } = value;
    const row = references.get(source) ?? add(source, { kind: "source", text: source.text, file: source.file });
    return add(value, { kind: "span", source: (row as [number])[0], start: value.start, end: value.end });
  };
  const cellOf = (value: unknown): Cell => {
    if (typeof value === "symbol") return null;
    if (typeof value !== "function" && (typeof value !== "object" || value === null)) return value as Primitive;
    return references.get(value) ?? start(value);
  };
  const cell = cellOf(root);
  for (const [parts, values] of pending) for (const value of values) parts.push(cellOf(value));
  return [cell, rows];
}

/** The inverse of `pack`. `borrow` gives the object that stands for a handle, which then gets its fields. */
export function unpack([root, rows]: Packed, borrow: (handle: Handle) => object): unknown {
  const objects: object[] = [];
  const create = (head: Head): object => {
    switch (head.kind) {
      case "array":
        return [];
      case "set":
        return new Set();
      case "map":
        return new Map();
      case "record":
        return {};
      case "clone":
        // Deserialised bytes are a view of the whole message.
        return head.value instanceof Uint8Array ? new Uint8Array(head.value) : head.value;
      case "source":
        return new Source(head.text, head.file);
      case "span":
        return (objects[head.source] as Source).span(head.start, head.end);
      default:
        return borrow(head);
    }
  };
  const read = (cell: Cell): unknown => (typeof cell === "object" && cell !== null ? objects[cell[0]] : cell);
  for (const [head] of rows) objects.push(create(head));
  for (const [index, [{ kind }, parts]] of rows.entries()) {
    const object = objects[index]!;
    if (kind === "array") for (const part of parts) (object as unknown[]).push(read(part));
    else if (kind === "set") for (const part of parts) (object as Set<unknown>).add(read(part));
    else {
      for (let i = 0; i < parts.length; i += 2) {
        const [key, value] = [read(parts[i]), read(parts[i + 1])];
        if (kind === "map") (object as Map<unknown, unknown>).set(key, value);
        else {
          // The field is defined, not assigned, because `__proto__` is a key like any other.
          const enumerable = kind !== "error" || (key !== "message" && key !== "cause");
          Object.defineProperty(object, key as string, { value, enumerable, writable: true, configurable: true });
        }
      }
    }
  }
  return read(root);
}
