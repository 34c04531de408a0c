// Values crossing between host and guest.
//
// The guest never holds a host object or function: data is copied, or read
// through a `HostRecord`, and functions are wrapped. Copies are made with a work
// list and a table of what has been seen, so depth, sharing and cycles are safe.

import { Float, numbers } from "../numbers/tower.js";
import { Callable } from "../runtime/callable.js";
import { fail } from "../runtime/fault.js";
import { HostRecord } from "../runtime/host-record.js";
import { allocate, spend } from "../runtime/meter.js";
import type { Value } from "../runtime/value.js";

/** How a language's values meet the host's. */
export interface DataModel {
  /** `"float"`, the default: every number is a double. `"exact"`: the tower of `numbers`. */
  readonly numbers?: "float" | "exact";
  /**
   * What a host object becomes. By default it is copied into a `Map`; a function makes something else to copy into.
   * With `"view"` it becomes a `HostRecord`, which costs nothing however large it is.
   */
  readonly records?: "view" | (() => { set(key: Value, value: Value): unknown });
  /** The guest's form of a host object that it has a type of its own for; else `undefined`. `convert` is for its parts. */
  fromHost?(value: object, convert: (part: unknown) => Value): Value | undefined;
  /** One of the language's own objects as a primitive, or as an array, `Map` or `Set` of guest values. */
  toHost?(value: object): unknown;
}

/** Wraps functions for the other side. */
export interface Bridge {
  toGuest(host: (...args: unknown[]) => unknown): Callable;
  toHost(guest: Callable): unknown;
  /** Whether the run in progress waits for promises. */
  readonly canWait: boolean;
}

function chargeItems(count: number): void {
  spend(count / 4);
  allocate(64 + 16 * count);
}

function exactNumber(value: number): Value {
  return Number.isSafeInteger(value) && !Object.is(value, -0) ? value : numbers.float(value);
}

function isList(value: object): value is unknown[] | Set<unknown> | Uint8Array {
  return Array.isArray(value) || value instanceof Set || (ArrayBuffer.isView(value) && "length" in value);
}

export class Boundary {
  private readonly exact: boolean;

  constructor(
    private readonly model: DataModel,
    private readonly bridge: Bridge,
  ) {
    this.exact = model.numbers === "exact";
  }

  // Short, so that the engine puts it in line wherever a program reads its input.
  readonly toGuest = (value: unknown): Value => {
    if (typeof value === "number") return this.exact ? exactNumber(value) : value;
    return typeof value === "string" || typeof value === "boolean" ? value : this.convertIn(value);
  };

  private convertIn(value: unknown): Value {
    if (typeof value === "object" && value !== null)
      return this.isViewed(value) ? new HostRecord(value, this.toGuest) : this.copyIn(value);
    if (typeof value === "bigint") return this.exact ? numbers.integer(value) : Number(value);
    return typeof value === "function" ? this.bridge.toGuest(value as (...args: unknown[]) => unknown) : null;
  }

  /** Whether it is certainly read in place, so that there is no need to start a copy. */
  private isViewed(value: object): boolean {
    if (this.model.records !== "view") return false;
    if (this.model.fromHost !== undefined) return Object.getPrototypeOf(value) === Object.prototype;
    return !(isList(value) || value instanceof Map || value instanceof Date);
  }

  private copyIn(root: object): Value {
    const { model } = this;
    const copies = new Map<object, Value>();
    const pending: (() => void)[] = [];
    const start = (value: object): Value => {
      const own = model.fromHost?.(value, convert);
      if (own !== undefined) return own;
      if (value instanceof Date) return Number.isNaN(value.getTime()) ? null : value.toISOString();
      if (isList(value)) {
        const list: Value[] = [];
        chargeItems(value instanceof Set ? value.size : value.length);
        pending.push(() => {
          for (const item of value) list.push(convert(item));
        });
        return list;
      }
      if (model.records === "view") {
        if (value instanceof Map) chargeItems(3 * value.size);
        return new HostRecord(value instanceof Map ? Object.fromEntries(value) : value, this.toGuest);
      }
      const record = model.records?.() ?? new Map<Value, Value>();
      const entries = value instanceof Map ? [...value] : Object.entries(value);
      chargeItems(3 * entries.length);
      pending.push(() => {
        for (const [key, item] of entries) record.set(convert(key), convert(item));
      });
      return record;
    };
    const convert = (value: unknown): Value => {
      if (typeof value !== "object" || value === null) return this.toGuest(value);
      if (!copies.has(value)) copies.set(value, start(value));
      return copies.get(value) as Value;
    };
    const result = convert(root);
    for (const fill of pending) fill();
    return result;
  }

  toHost(root: Value | undefined): unknown {
    return typeof root === "object" && root !== null ? this.copyOut(root) : root;
  }

  private copyOut(root: object): unknown {
    const copies = new Map<object, unknown>();
    const pending: (() => void)[] = [];
    const start = (guest: object): unknown => {
      if (guest instanceof Float) return guest.value;
      if (guest instanceof HostRecord) return guest.target;
      const own = this.model.toHost?.(guest);
      const value = own === undefined ? guest : own;
      if (value instanceof Callable) return this.bridge.toHost(value);
      if (Array.isArray(value) || value instanceof Set) {
        chargeItems(value instanceof Set ? value.size : value.length);
        const items: Value[] = [...value];
        const copy = value instanceof Set ? new Set<unknown>() : [];
        pending.push(() => {
          for (const item of items)
            copy instanceof Set ? copy.add(convert(item)) : (copy as unknown[]).push(convert(item));
        });
        return copy;
      }
      if (!(value instanceof Map)) return value === guest ? undefined : value;
      chargeItems(3 * value.size);
      const copy = [...value.keys()].every((key) => typeof key === "string") ? {} : new Map<unknown, unknown>();
      pending.push(() => {
        for (const [key, item] of value) {
          if (copy instanceof Map) copy.set(convert(key), convert(item));
          else this.defineField(copy, key, convert(item));
        }
      });
      return copy;
    };
    const convert = (value: Value): unknown => {
      if (typeof value !== "object" || value === null) return value;
      if (!copies.has(value)) copies.set(value, start(value));
      return copies.get(value);
    };
    const result = convert(root);
    for (const fill of pending) fill();
    return result;
  }

  private defineField(record: object, key: string, value: unknown): void {
    // JavaScript would take the record for a promise, and wait for as long as the guest likes.
    if (key === "then" && typeof value === "function" && this.bridge.canWait) {
      fail("a record with a function called 'then' cannot leave an asynchronous run");
    }
    // Defined, not assigned: `__proto__` is a key like any other.
    Object.defineProperty(record, key, { value, writable: true, enumerable: true, configurable: true });
  }
}
