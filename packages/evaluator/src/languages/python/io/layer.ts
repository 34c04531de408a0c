// What the buffered and text streams share: each is a layer over another stream.

import type { Task, Value } from "../../../index.js";
import { callMethod, getAttribute, getter, type Members, unwrap, valueError } from "../kernel/index.js";
import { isClosed, Stream, thenAlways } from "./stream.js";

/** A stream over another. */
export abstract class Layer extends Stream {
  /** The stream beneath. It is `undefined` before `__init__`, and `null` once it is detached. */
  beneath: Value | undefined = undefined;
  /** The message for a stream that is used after `detach`. */
  protected abstract readonly detached: string;

  get inner(): Value {
    return this.beneath ?? valueError(this.beneath === null ? this.detached : "I/O operation on uninitialized object");
  }

  get closed(): boolean {
    return isClosed(this.inner);
  }

  /** How many items have been read from the stream beneath and not yet from this one. */
  abstract get ahead(): number;

  override wait(size: number): Task<void> | undefined {
    if (size <= this.ahead) return undefined;
    const inner = unwrap(this.beneath ?? null);
    return inner instanceof Stream ? inner.wait(size - this.ahead) : undefined;
  }
}

/** The members that a layer leaves to the stream beneath, which is its attribute `innerName`. */
export function layerMembers(innerName: string, ...methods: string[]): Members {
  return {
    ...Object.fromEntries(
      ["fileno", "isatty", "seekable", ...methods].map((name) => [
        `${name}()`,
        (self: Layer) => callMethod(self.inner, name),
      ]),
    ),
    "close()": (self: Layer) =>
      self.closed
        ? null
        : thenAlways(
            () => callMethod(self.whole, "flush"),
            () => callMethod(self.inner, "close"),
          ),
    "detach()": (self: Layer) => {
      const { inner } = self;
      callMethod(self.whole, "flush");
      self.beneath = null;
      return inner;
    },
    [innerName]: getter((self: Layer) => self.beneath ?? null),
    name: getter((self: Layer) => getAttribute(self.inner, "name")),
  };
}
