// The built-in descriptors. The kernel calls their `get` and `set` directly, with no lookup of `__get__` or `__set__`.

import { Callable, spend, type Value } from "../../../index.js";
import { bindAttribute } from "./attributes.js";
import { BoundMethod, call1, call2 } from "./call.js";
import { AttributeError, raise, typeError } from "./errors.js";
import type { Instance, Key } from "./shape.js";
import { PyObject, type PyType } from "./type.js";
import { declareType, isInstance, propertyType, typeName, typeOf, unwrap } from "./types.js";

export abstract class Descriptor extends PyObject {
  /** `self` is `undefined` when it is read from the class. */
  abstract get(self: Value | undefined, owner: PyType): Value;
  /** Only a data descriptor has this. `value` is `undefined` to delete. */
  set?(self: Value, value: Value | undefined): void;
  /** `get` as a JavaScript getter for sites to call. It neither charges nor raises, and may return `undefined`. */
  declare peek?: (this: Instance) => Value | undefined;
}

export const classmethodType: PyType = declareType("classmethod");
export const staticmethodType: PyType = declareType("staticmethod");
export const getsetType: PyType = declareType("getset_descriptor", { final: true });
export const memberType: PyType = declareType("member_descriptor", { final: true });

export class Property extends Descriptor {
  readonly type: PyType = propertyType;
  fget: Value = null;
  fset: Value = null;
  fdel: Value = null;
  doc: Value = null;
  /** Whether `doc` came from the getter, and so should follow it. */
  borrowsDoc = false;
  name: string | undefined = undefined;

  get(self: Value | undefined): Value {
    if (self === undefined) return this;
    return this.fget === null ? this.lacks("getter", self) : call1(this.fget, self);
  }

  override set(self: Value, value: Value | undefined): void {
    const action = value === undefined ? this.fdel : this.fset;
    if (action === null) this.lacks(value === undefined ? "deleter" : "setter", self);
    if (value === undefined) call1(action, self);
    else call2(action, self, value);
  }

  private lacks(what: string, self: Value): never {
    raise(
      AttributeError,
      `property ${this.name === undefined ? "" : `'${this.name}' `}of '${typeOf(self).qualname}' object has no ${what}`,
    );
  }
}

export class StaticMethod extends Descriptor {
  readonly type: PyType = staticmethodType;

  constructor(public func: Value) {
    super();
  }

  get(): Value {
    return this.func;
  }
}

export class ClassMethod extends Descriptor {
  readonly type: PyType = classmethodType;

  constructor(public func: Value) {
    super();
  }

  get(_self: Value | undefined, owner: PyType): Value {
    const isDescriptor = !(this.func instanceof Callable) && typeOf(this.func).lookup("__get__") !== undefined;
    if (!isDescriptor) return new BoundMethod(this.func, owner);
    spend(1);
    return bindAttribute(this.func, owner, owner);
  }
}

/** A descriptor that works only on the instances of one class. */
abstract class Field extends Descriptor {
  name = "";
  declare owner: PyType;

  protected check(self: Value): Value {
    if (isInstance(self, this.owner)) return self;
    typeError(
      `descriptor '${this.name}' for '${this.owner.name}' objects doesn't apply to a '${typeName(self)}' object`,
    );
  }
}

/** An attribute of a built-in class whose getter and setter are written in JavaScript. */
export class Getset extends Field {
  readonly type: PyType = getsetType;

  constructor(
    private readonly read: (self: Value, whole: Value) => Value,
    private readonly write: ((self: Value, value: Value | undefined, whole: Value) => void) | undefined,
  ) {
    super();
  }

  get(self: Value | undefined): Value {
    return self === undefined ? this : this.read(unwrap(this.check(self)), self);
  }

  override set(self: Value, value: Value | undefined): void {
    if (this.write === undefined)
      raise(AttributeError, `attribute '${this.name}' of '${this.owner.name}' objects is not writable`);
    this.write(unwrap(this.check(self)), value, self);
  }
}

/** Declares a `Getset` for `implement`. `whole` is the receiver, and `self` is the built-in value unwrapped from it. */
export function getter<Self>(
  read: (self: Self, whole: Value) => Value,
  write?: (self: Self, value: Value | undefined, whole: Value) => void,
): Getset {
  return new Getset(read as (self: Value) => Value, write as (self: Value) => void);
}

/** The descriptor for one name in `__slots__`. */
export class Member extends Field {
  readonly type: PyType = memberType;

  constructor(readonly key: Key) {
    super();
  }

  get(self: Value | undefined): Value {
    if (self === undefined) return this;
    const value = (this.check(self) as Instance)[this.key];
    return value === undefined
      ? raise(AttributeError, `'${typeName(self)}' object has no attribute '${this.name}'`)
      : value;
  }

  override set(self: Value, value: Value | undefined): void {
    const instance = this.check(self) as Instance;
    if (value === undefined && instance[this.key] === undefined) raise(AttributeError, this.name);
    instance[this.key] = value;
  }
}
