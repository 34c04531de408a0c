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
import { Copies } from "./copies.js";
import type { Exposure } from "./exposure.js";
import { type Shape, Shapes } from "./shapes.js";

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
        /**
         * If present, it receives all the fields of a plain object in place of `set`. It may keep both arrays, but must
         * not change `names`, which other records may share. `like` is an earlier record with the same names, if one is known.
         */
        fill?(names: string[], values: Value[], like?: object): void;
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
  /**
   * One of the language's own objects as a primitive or a `Date`, or as an array, `Set` or `Map` of guest values.
   * A `Table` will do for a `Map`, as will any object with its `size`, `keys()` and `values()`.
   */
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
/** Down to this depth a copy is filled as soon as it is started, so that the collector never has to keep its parts. */
const EAGER_DEPTH = 8;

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

/** What the copy of a record is filled through. */
type Fillable = ReturnType<Extract<DataModel["records"], () => unknown>>;
type Keyed = { readonly size: number; keys(): Iterable<Value>; values(): Iterable<Value> };

/** A copy that has been started, and the parts that are still to be converted and put in it. */
interface Unfilled {
  readonly copy: object;
  /** `undefined` for a list or a set. */
  readonly keys: readonly unknown[] | undefined;
  readonly items: unknown[];
  /** Whether the keys are those of an object, and so are distinct strings. */
  readonly named?: boolean;
  /** On the way in, the shape of the keys. On the way out, that of a copy which started as a blank. */
  readonly shape?: Shape | undefined;
}

function isKeyed(value: unknown): value is Keyed {
  const { size, keys, values } = Object(value) as Partial<Keyed>;
  return typeof size === "number" && typeof keys === "function" && typeof values === "function";
}

function isString(value: unknown): value is string {
  return typeof value === "string";
}

function isShortText(value: unknown): boolean {
  return typeof value === "string" && value.length <= SHORT_TEXT;
}

function arrayOf(items: Iterable<Value>): Value[] {
  return Array.isArray(items) ? items : [...items];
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
    const copies = new Copies<Value>();
    const pending: Unfilled[] = [];
    const shapes = new Shapes();
    const startRecord = (source: object, members?: Members): object => {
      const isMap = source instanceof Map && members === undefined;
      const own: unknown[] = isMap ? [...source.keys()] : Object.keys(source);
      const shape = isMap ? undefined : shapes.of(own);
      const keys = shape?.keys ?? own;
      chargeEntries(keys.length);
      const items = isMap
        ? [...source.values()]
        : keys.map((key) => (source as Record<string, unknown>)[key as string]);
      const copy = (typeof model.records === "function" ? model.records : newMap)(members);
      pending.push({ copy, keys, items, named: !isMap, shape });
      return copy;
    };
    const start = (value: object): Value => {
      if (this.exposure?.covers(value)) {
        const members = this.membersOf(value, this.exposure);
        if (model.records === "view") return new ExposedRecord(value, this.toGuest, members);
        const record = startRecord(value, members);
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
        chargeItems(value instanceof Set ? value.size : value.length);
        const list = [...value];
        pending.push({ copy: list, keys: undefined, items: list });
        return list;
      }
      if (model.records === "view") {
        if (value instanceof Map) chargeEntries(value.size);
        return new HostRecord(value instanceof Map ? Object.fromEntries(value) : value, this.toGuest);
      }
      return startRecord(value);
    };
    const convertAt = (value: unknown, depth: number): Value => {
      if (typeof value !== "object" || value === null) return this.resultToGuest(value);
      const { size } = copies;
      let copy = copies.find(value);
      if (copy === undefined) {
        const earlier = pending.length;
        chargeObject(size);
        copy = start(value);
        copies.set(value, copy, size);
        if (depth < EAGER_DEPTH) while (pending.length > earlier) fill(pending.pop()!, depth + 1);
      }
      return copy;
    };
    // The object that `fromHost` is making is not in `copies` yet, so its parts must wait, in case they lead back to it.
    const convert = (value: unknown): Value => convertAt(value, EAGER_DEPTH);
    const fill = ({ copy, keys, items, named, shape }: Unfilled, depth: number): void => {
      const record = copy as Fillable;
      if (keys === undefined || (named && record.fill !== undefined)) {
        for (let i = 0; i < items.length; i++) items[i] = convertAt(items[i], depth);
        if (keys === undefined) return;
        record.fill!(keys as string[], items as Value[], shape?.sample);
        if (shape !== undefined) shape.sample ??= record;
      } else for (let i = 0; i < items.length; i++) record.set(convertAt(keys[i], depth), convertAt(items[i], depth));
    };
    return convertAt(root, 0);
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
    const copies = new Copies<unknown>();
    const pending: Unfilled[] = [];
    const shapes = new Shapes();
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
        const copy = value instanceof Set ? new Set<unknown>() : items;
        pending.push({ copy, keys: undefined, items });
        return copy;
      }
      if (own === undefined && !(value instanceof Map || value instanceof Table)) return undefined;
      if (!isKeyed(value)) return primitiveToHost(value as Value);
      chargeEntries(value.size);
      const keys = arrayOf(value.keys());
      const shape = shapes.of(keys);
      const blank = shape?.blank();
      const copy = blank ?? (keys.every(isString) ? {} : new Map<unknown, unknown>());
      pending.push({ copy, keys, items: arrayOf(value.values()), shape: blank && shape });
      return copy;
    };
    const convertKeys = (keys: readonly unknown[], depth: number): readonly unknown[] => {
      const converted = keys.every(isShortText) ? keys : keys.map((key) => convert(key, depth));
      chargeKeys(converted);
      return converted;
    };
    const convert = (value: unknown, depth: number): unknown => {
      if (typeof value !== "object" || value === null) return primitiveToHost(value as Value);
      if (value instanceof Float) return value.value;
      const { size } = copies;
      let copy = copies.find(value);
      if (copy === undefined) {
        const earlier = pending.length;
        chargeObject(size);
        copy = start(value);
        copies.set(value, copy, size);
        if (depth < EAGER_DEPTH) while (pending.length > earlier) fill(pending.pop()!, depth + 1);
      }
      return copy;
    };
    const fill = ({ copy, keys: guestKeys, items, shape }: Unfilled, depth: number): void => {
      const keys = shape?.keys ?? (guestKeys && convertKeys(guestKeys, depth));
      if (shape !== undefined) spend(2 * items.length);
      if (copy instanceof Set) for (const key of convertKeys(items, depth)) copy.add(key);
      else if (keys === undefined) for (let i = 0; i < items.length; i++) items[i] = convert(items[i], depth);
      else if (copy instanceof Map) for (let i = 0; i < items.length; i++) copy.set(keys[i], convert(items[i], depth));
      else
        for (let i = 0; i < items.length; i++)
          this.defineField(copy, keys[i] as string, convert(items[i], depth), shape);
    };
    return convert(root, 0);
  }

  private defineField(record: object, key: string, value: unknown, blank: Shape | undefined): void {
    // JavaScript would treat this record as a promise, and the host would wait for as long as the guest chose.
    if (typeof value === "function" && key === "then" && this.bridge.canWait) {
      fail("a record with a function called 'then' cannot leave an asynchronous run");
    }
    // Assigning to an inherited name, such as `__proto__`, could run a setter, so such a property is defined instead.
    if (blank === undefined && key in Object.prototype) {
      Object.defineProperty(record, key, { value, writable: true, enumerable: true, configurable: true });
    } else (record as Record<string, unknown>)[key] = value;
  }
}
