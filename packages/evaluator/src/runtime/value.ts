/**
 * Anything a guest program can hold. Arrays are its lists; other objects are the language's own.
 * `undefined` is never a value: it marks a variable that is not bound, or the end of an iteration.
 */
export type Value = null | boolean | number | bigint | string | object;

/** A variable that outlives a call: a global, or a local that closures share. */
export class Cell {
  /** The variable's value, or `undefined` while it is unbound. */
  declare value: Value | undefined;

  /** Makes a cell, which is unbound if no value is given. */
  constructor(value?: Value) {
    this.value = value;
  }
}

/** A stretch of source text. Trees and tokens are places. */
export interface Place {
  /** The UTF-16 offset of the first character. */
  readonly start: number;
  /** The UTF-16 offset just past the last character. */
  readonly end: number;
}

export function unreachable(value: never): never {
  throw new Error(`internal error: unhandled ${String((value as { kind?: unknown }).kind ?? value)}`);
}
