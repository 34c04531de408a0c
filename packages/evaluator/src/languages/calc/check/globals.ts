// The types of the values that a sandbox holds: built-ins, the host's globals, and what earlier runs defined.

import { Callable, currentRealm, GuestRecord, HostRecord, type Value } from "../../../index.js";
import { LongNumber } from "../values.js";
import { opaqueFunction } from "./descriptions.js";
import type { Findings } from "./findings.js";
import { signatureOf } from "./signatures.js";
import { ANY, BOOLEAN, listOf, NULL, NUMBER, TEXT, type Type, union, uniqueKey } from "./types.js";

/** Lists are looked into only this deep, and only if they are no longer than this. */
const MAX_DEPTH = 8;
const MAX_ITEMS = 1000;

export class GlobalTypes {
  readonly #globals = currentRealm().globals;
  readonly #known = new Map<object, Type>();

  constructor(private readonly findings: Findings) {}

  names(): string[] {
    return this.#globals.names();
  }

  get(name: string): Type | undefined {
    const value = this.#globals.defines(name) ? this.#globals.cell(name).value : this.#globals.builtin(name);
    // A global that is null now is there to be given another value.
    return value === undefined ? undefined : value === null ? ANY : this.#typeOf(value, 0);
  }

  /** The built-in function of this name, whatever hides it. */
  builtin(name: string): Type | undefined {
    const value = this.#globals.builtin(name);
    return value instanceof Callable ? this.#typeOf(value, 0) : undefined;
  }

  #typeOf(value: Value, depth: number): Type {
    if (typeof value === "number" || value instanceof LongNumber) return NUMBER;
    if (value === null) return NULL;
    if (typeof value !== "object") return typeof value === "string" ? TEXT : typeof value === "boolean" ? BOOLEAN : ANY;
    const identity = value instanceof HostRecord ? value.target : value;
    const type = this.#known.get(identity) ?? this.#typeOfObject(value, depth);
    this.#known.set(identity, type);
    return type;
  }

  #typeOfObject(value: object, depth: number): Type {
    if (value instanceof HostRecord) return this.#typeOfRecord(value);
    if (value instanceof Callable) {
      const { name, arity } = value;
      const signature = this.#globals.builtin(name) === value ? signatureOf(name, this.findings) : undefined;
      if (signature === undefined) return opaqueFunction(name, arity);
      return [{ kind: "function", key: uniqueKey(), name, arity, builtin: true, apply: signature }];
    }
    if (!Array.isArray(value)) return ANY;
    if (depth > MAX_DEPTH || value.length > MAX_ITEMS || value.length === 0) return listOf(ANY);
    return listOf(union(value.map((item: Value) => this.#typeOf(item, depth + 1))));
  }

  #typeOfRecord(record: HostRecord): Type {
    const exposed = record.members?.names ?? [];
    const read = (name: string): Type | undefined => {
      const field =
        record instanceof GuestRecord
          ? { enumerable: record.target.has(name), value: record.get(name) }
          : Object.getOwnPropertyDescriptor(record.target, name);
      if (!field?.enumerable) return exposed.includes(name) ? ANY : undefined;
      // A getter is the host's code, which a check must not run. An empty field may be filled before the program runs.
      return field.value === undefined || field.value === null ? ANY : this.#typeOf(record.get(name)!, 0);
    };
    const known = new Map<string, Type | undefined>();
    const get = (name: string): Type | undefined => {
      if (!known.has(name)) known.set(name, read(name));
      return known.get(name);
    };
    return [{ kind: "record", key: uniqueKey(), fields: { get, keys: () => [...record.keys(), ...exposed] } }];
  }
}
