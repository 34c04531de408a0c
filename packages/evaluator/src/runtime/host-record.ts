import { hostFault } from "./host-fault.js";
import type { Value } from "./value.js";

/** The getters and methods that the host has exposed on one of its objects. */
export interface Members {
  /** The names of the exposed getters and methods. */
  readonly names: readonly string[];
  /** Whether `name` is one of `names`. */
  has(name: Value): boolean;
  /** Runs the getter, or gives the method bound to its object. It is `undefined` for anything that is not listed. */
  get(name: Value): Value | undefined;
}

/** A host object as a guest sees it without a copy: its own enumerable fields, converted as they are read. */
export class HostRecord {
  /** The host's object, for telling records apart. It must never become a guest value. */
  declare readonly target: object;
  /** The exposed getters and methods, if the object is an instance of an exposed class. */
  declare readonly members?: Members;
  declare private readonly convert: (value: unknown) => Value;

  /** @internal */
  constructor(target: object, convert: (value: unknown) => Value) {
    this.target = target;
    this.convert = convert;
  }

  /** Reads an own enumerable field, or an exposed member, as a guest value. It is `undefined` if there is none. */
  get(name: string): Value | undefined {
    const value = ownField(this.target, name);
    return value === undefined ? undefined : this.convert(value);
  }

  /** The names of the object's own enumerable fields. */
  keys(): string[] {
    try {
      return Object.keys(this.target);
    } catch (error) {
      throw hostFault(error);
    }
  }
}

/** The view of an instance of an exposed class. Its members can be read, but are not among its keys. */
export class ExposedRecord extends HostRecord {
  constructor(
    target: object,
    convert: (value: unknown) => Value,
    override readonly members: Members,
  ) {
    super(target, convert);
  }

  override get(name: string): Value | undefined {
    const own = super.get(name);
    return own === undefined ? this.members.get(name) : own;
  }
}

/** A record that a program has made. It reads as a host's record does, and leaves as a plain object. */
export class GuestRecord extends HostRecord {
  /** The fields, which are guest values. */
  declare readonly target: ReadonlyMap<string, Value>;

  constructor(fields: ReadonlyMap<string, Value>) {
    super(fields, unconverted);
  }

  /** The value of a field, or `undefined` if there is none. */
  override get(name: string): Value | undefined {
    return this.target.get(name);
  }

  /** The names of the fields, in order. */
  override keys(): string[] {
    return [...this.target.keys()];
  }
}

function unconverted(value: unknown): Value {
  return value as Value;
}

/** The value of an own enumerable field, which may be a getter's. */
export function ownField(target: object, name: string): unknown {
  try {
    // `propertyIsEnumerable` would make no descriptor, but is slower, since V8 leaves JavaScript for it.
    return Object.getOwnPropertyDescriptor(target, name)?.enumerable
      ? (target as Record<string, unknown>)[name]
      : undefined;
  } catch (error) {
    throw hostFault(error);
  }
}
