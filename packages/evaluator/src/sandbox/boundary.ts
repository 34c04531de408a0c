// Values crossing between host and guest.
//
// The guest never holds a host object or function: data is copied, or read
// through a `HostRecord`, and functions are wrapped. Copies are made with a work
// list and a table of what has been seen, so depth, sharing and cycles are safe.

import { Float, numbers } from "../numbers/tower.js";
import { Callable } from "../runtime/callable.js";
import { fail } from "../runtime/fault.js";
import { hostFault } from "../runtime/host-fault.js";
import type { PromiseModel } from "../runtime/host-promise.js";
import { ExposedRecord, GuestRecord, HostRecord, type Members } from "../runtime/host-record.js";
import { allocate } from "../runtime/meter/memory.js";
import { spend } from "../runtime/meter/steps.js";
import { twinsMessage } from "../runtime/names.js";
import type { Value } from "../runtime/value.js";
import { flatten } from "../values/strings/joins.js";
import { chargeKeys, Table } from "../values/table.js";
import type { Exposure } from "./exposure.js";

/** How a language's values meet the host's. */
export interface DataModel {
  /** `"float"`, the default: every number is a double. `"exact"`: the tower of `numbers`. */
  readonly numbers?: "float" | "exact";
  /**
   * What a host object becomes. By default it is copied into a `Map`; a function makes something else to copy into.
   * With `"view"` it becomes a `HostRecord`, which costs nothing however large it is.
   * For an instance of an exposed class, the function is given the `members` that a missing key falls back on.
   */
  readonly records?:
    | "view"
    | ((members?: Members) => {
        /** Receives each field of the host object, already converted. */
        set(key: Value, value: Value): unknown;
      });
  /**
   * The form in which variables' names are compared, for a language that ignores case. The host's variables, the
   * built-ins and a program's top-level names match if this gives the same text for them.
   */
  readonly foldName?: ((name: string) => string) | undefined;
  /** The language's own form of a host object, or `undefined` for the default one. `convert` converts its parts. */
  fromHost?(value: object, convert: (part: unknown) => Value): Value | undefined;
  /** The language's own form of a host `bigint`. By default, the nearest double, or an integer of the exact tower. */
  fromBigInt?(value: bigint): Value;
  /** One of the language's own objects as a primitive or a `Date`, or as an array, `Map`, `Table` or `Set` of guest values. */
  toHost?(value: object): unknown;
  /** For a language with `await` of its own: where a host function's promise is a value, and which value. */
  readonly promises?: PromiseModel;
}

/** Wraps functions for the other side. */
export interface Bridge {
  toGuest(host: (...args: unknown[]) => unknown): Callable;
  toHost(guest: Callable): unknown;
  /** Whether the run in progress waits for promises. */
  readonly canWait: boolean;
}

/** What it costs to start the copy of an object, however small. */
const OBJECT_STEPS = 2;
const MANY_OBJECTS = 2 ** 13;
/** Up to this length, a string is paid for as an item. A longer one costs a step for each such length. */
const SHORT_TEXT = 256;

/** The default record for an instance of an exposed class. */
class ExposedMap extends Map<Value, Value> {
  constructor(private readonly members: Members) {
    super();
  }

  override get(key: Value): Value | undefined {
    return super.has(key) ? super.get(key) : this.members.get(key);
  }

  override has(key: Value): boolean {
    return super.has(key) || this.members.has(key);
  }
}

function newMap(members?: Members): Map<Value, Value> {
  return members === undefined ? new Map() : new ExposedMap(members);
}

/** Charges for a long string that the host will read, since that read flattens a string that was built by joining. */
function primitiveToHost(value: Value | undefined): unknown {
  if (typeof value === "string" && value.length > SHORT_TEXT) {
    spend(value.length / SHORT_TEXT);
    flatten(value);
  }
  return value;
}

function isPrimitive(value: unknown): boolean {
  return typeof value !== "object" || value === null;
}

function chargeItems(count: number): void {
  spend(count / 4);
  allocate(64 + 16 * count);
}

/** Charges for copying one object. It costs more in a large copy, whose work list outlives V8's young generation. */
function chargeObject(earlier: number): void {
  spend(earlier > MANY_OBJECTS ? 3 * OBJECT_STEPS : OBJECT_STEPS);
}

function chargeEntries(count: number): void {
  spend(count);
  allocate(64 + 48 * count);
}

/** Refuses two variables that a program could not tell apart. */
function refuseTwins(names: readonly string[], fold: (name: string) => string): void {
  const seen = new Map<string, string>();
  for (const name of names) {
    const twin = seen.get(fold(name)) ?? name;
    if (twin !== name) fail(twinsMessage(twin, name));
    seen.set(fold(name), name);
  }
}

function exactNumber(value: number): Value {
  return Number.isSafeInteger(value) && !Object.is(value, -0) ? value : numbers.float(value);
}

function isList(value: object): value is unknown[] | Set<unknown> | Uint8Array {
  return Array.isArray(value) || value instanceof Set || (ArrayBuffer.isView(value) && "length" in value);
}

export class Boundary {
  private readonly exact: boolean;
  /** The instances of exposed classes, by their copies. */
  private readonly instances = new WeakMap<object, object>();

  constructor(
    private readonly model: DataModel,
    private readonly bridge: Bridge,
    private readonly exposure: Exposure | undefined,
  ) {
    this.exact = model.numbers === "exact";
  }

  // This function is kept short so that V8 inlines it wherever a program reads an input.
  readonly toGuest = (value: unknown): Value => {
    if (typeof value === "number") return this.exact ? exactNumber(value) : value;
    return typeof value === "string" || typeof value === "boolean" ? value : this.convertIn(value);
  };

  /** Like `toGuest`, but also charges for a long string, which the host may have just made for the run to hold. */
  resultToGuest(value: unknown): Value {
    if (typeof value === "string" && value.length > SHORT_TEXT) {
      spend(value.length / SHORT_TEXT);
      allocate(value.length);
    }
    return this.toGuest(value);
  }

  /**
   * Converts an object's fields to variables, in one copy, so that fields which share data still do.
   * A field that is `undefined` is left out, or becomes `null` if `missing` is `null`.
   */
  variablesOf(record: object, missing?: null): [string, Value][] {
    try {
      const members = this.exposure?.names(record).map((name) => [name, this.exposure!.read(record, name)]) ?? [];
      const entries = [...members, ...(record instanceof Map ? record : Object.entries(record))];
      const given = missing === null ? entries : entries.filter(([, value]) => value !== undefined);
      if (this.model.foldName !== undefined)
        refuseTwins(
          given.map(([name]) => String(name)),
          this.model.foldName,
        );
      const values = this.copyIn(given.map(([, value]) => value)) as Value[];
      return given.map(([name], index) => [name, values[index] as Value]);
    } catch (error) {
      throw hostFault(error);
    }
  }

  private convertIn(value: unknown): Value {
    if (typeof value === "object" && value !== null) {
      try {
        return this.isViewed(value) ? new HostRecord(value, this.toGuest) : this.copyIn(value);
      } catch (error) {
        throw hostFault(error);
      }
    }
    if (typeof value === "bigint") {
      return this.model.fromBigInt?.(value) ?? (this.exact ? numbers.integer(value) : Number(value));
    }
    return typeof value === "function" ? this.bridge.toGuest(value as (...args: unknown[]) => unknown) : null;
  }

  /** Whether it is certainly read in place, so that there is no need to start a copy. */
  private isViewed(value: object): boolean {
    if (this.model.records !== "view" || this.exposure?.covers(value)) return false;
    if (this.model.fromHost !== undefined) return Object.getPrototypeOf(value) === Object.prototype;
    return !(isList(value) || value instanceof Map || value instanceof Date);
  }

  private membersOf(target: object, exposure: Exposure): Members {
    const names = exposure.names(target);
    const has = (name: Value): name is string => names.includes(name as string);
    spend(OBJECT_STEPS + names.length / 4);
    allocate(320 + 8 * names.length);
    return { names, has, get: (name) => (has(name) ? this.resultToGuest(exposure.read(target, name)) : undefined) };
  }

  private copyIn(root: object): Value {
    const { model } = this;
    const copies = new Map<object, Value>();
    const pending: (() => void)[] = [];
    const startRecord = (entries: readonly (readonly [unknown, unknown])[], members?: Members): object => {
      const record = (typeof model.records === "function" ? model.records : newMap)(members);
      chargeEntries(entries.length);
      pending.push(() => {
        for (const [key, item] of entries) record.set(convert(key), convert(item));
      });
      return record;
    };
    const start = (value: object): Value => {
      if (this.exposure?.covers(value)) {
        const members = this.membersOf(value, this.exposure);
        if (model.records === "view") return new ExposedRecord(value, this.toGuest, members);
        const record = startRecord(Object.entries(value), members);
        this.instances.set(record, value);
        return record;
      }
      const own = model.fromHost?.(value, convert);
      if (own !== undefined) return own;
      if (value instanceof Date) {
        spend(OBJECT_STEPS);
        return Number.isNaN(value.getTime()) ? null : value.toISOString();
      }
      if (isList(value)) {
        const list: Value[] = [];
        chargeItems(value instanceof Set ? value.size : value.length);
        pending.push(() => {
          for (const item of value) list.push(convert(item));
        });
        return list;
      }
      if (model.records === "view") {
        if (value instanceof Map) chargeEntries(value.size);
        return new HostRecord(value instanceof Map ? Object.fromEntries(value) : value, this.toGuest);
      }
      return startRecord(value instanceof Map ? [...value] : Object.entries(value));
    };
    const convert = (value: unknown): Value => {
      if (typeof value !== "object" || value === null) return this.resultToGuest(value);
      if (!copies.has(value)) {
        chargeObject(copies.size);
        copies.set(value, start(value));
      }
      return copies.get(value) as Value;
    };
    const result = convert(root);
    for (const fill of pending) fill();
    return result;
  }

  toHost(root: Value | undefined): unknown {
    return typeof root === "object" && root !== null ? this.copyOut(root) : primitiveToHost(root);
  }

  /** The arguments of a host function. Most are primitives, which need no work list. */
  argumentsToHost(args: Value[]): unknown[] {
    if (!args.every(isPrimitive)) return this.copyOut(args) as unknown[];
    chargeItems(args.length);
    return args.map(primitiveToHost);
  }

  private copyOut(root: object): unknown {
    const copies = new Map<object, unknown>();
    const pending: (() => void)[] = [];
    const start = (guest: object): unknown => {
      if (guest instanceof HostRecord) return guest instanceof GuestRecord ? start(guest.target) : guest.target;
      if (this.exposure !== undefined && this.instances.has(guest)) return this.instances.get(guest);
      const own = this.model.toHost?.(guest);
      if (own instanceof Date) return own;
      const value = own === undefined ? guest : own;
      if (value instanceof Callable) return this.bridge.toHost(value);
      if (Array.isArray(value) || value instanceof Set) {
        chargeItems(value instanceof Set ? value.size : value.length);
        const items: Value[] = [...value];
        const copy = value instanceof Set ? new Set<unknown>() : [];
        pending.push(() => {
          if (copy instanceof Set) for (const key of convertKeys(items)) copy.add(key);
          else for (const item of items) (copy as unknown[]).push(convert(item));
        });
        return copy;
      }
      if (!(value instanceof Map || value instanceof Table))
        return value === guest ? undefined : primitiveToHost(value as Value);
      chargeEntries(value.size);
      const [keys, items]: [Value[], Value[]] = [[...value.keys()], [...value.values()]];
      const copy = keys.every((key) => typeof key === "string") ? {} : new Map<unknown, unknown>();
      pending.push(() => {
        for (const [index, key] of convertKeys(keys).entries()) {
          const item = convert(items[index] as Value);
          if (copy instanceof Map) copy.set(key, item);
          else this.defineField(copy, key as string, item);
        }
      });
      return copy;
    };
    const convertKeys = (keys: Value[]): unknown[] => {
      const converted = keys.map(convert);
      chargeKeys(converted);
      return converted;
    };
    const convert = (value: Value): unknown => {
      if (typeof value !== "object" || value === null) return primitiveToHost(value);
      if (value instanceof Float) return value.value;
      if (!copies.has(value)) {
        chargeObject(copies.size);
        copies.set(value, start(value));
      }
      return copies.get(value);
    };
    const result = convert(root);
    for (const fill of pending) fill();
    return result;
  }

  private defineField(record: object, key: string, value: unknown): void {
    // JavaScript would treat this record as a promise, and the host would wait for as long as the guest chose.
    if (key === "then" && typeof value === "function" && this.bridge.canWait) {
      fail("a record with a function called 'then' cannot leave an asynchronous run");
    }
    // Assigning to `__proto__` would change the prototype, so the property is defined instead.
    Object.defineProperty(record, key, { value, writable: true, enumerable: true, configurable: true });
  }
}
