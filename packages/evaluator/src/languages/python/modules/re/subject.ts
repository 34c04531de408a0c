// The engine reads JavaScript strings by UTF-16 offset. This is the way there and back, for `str` and `bytes`.

import { strings, type Value } from "../../../../index.js";
import { Bytes, chargeText, toIndex, typeError, typeName, unitCount, unwrap } from "../../kernel/index.js";
import { bytesOfText, textOfBytes } from "../../types/text/binary.js";

/** A `str` as it is, or bytes as one character each. */
export function textOf(value: Value): string | undefined {
  if (typeof value === "string") return value;
  const inner = unwrap(value);
  return inner instanceof Bytes ? textOfBytes(inner) : typeof inner === "string" ? inner : undefined;
}

export function isBytes(value: Value): boolean {
  return unwrap(value) instanceof Bytes;
}

/** The inverse of `textOf`. */
export function fromText(text: string, asBytes: boolean): Value {
  chargeText(unitCount(text));
  if (!asBytes) return text;
  return bytesOfText(text);
}

/** What a pattern is matched against. */
export class Subject {
  /** Whether offsets differ from indices. Finding out takes a scan, which most uses of a match never need. */
  private hasPairs: boolean | undefined = undefined;

  constructor(
    readonly value: Value,
    readonly isBytes: boolean,
    /** It ends at `endpos`. */
    readonly text: string,
    /** The offset of `pos`, which is past the end of `text` if `pos` is greater than `endpos`. */
    readonly from: number,
    private readonly whole: string = text,
  ) {}

  static of(value: Value, isBytes: boolean, pos?: Value, endpos?: Value): Subject {
    const whole = textOf(value) ?? typeError(`expected string or bytes-like object, got '${typeName(value)}'`);
    if (isBytes === (typeof unwrap(value) === "string")) {
      const [pattern, object] = isBytes ? ["bytes", "string"] : ["string", "bytes"];
      typeError(`cannot use a ${pattern} pattern on a ${object}-like object`);
    }
    const from = pos === undefined ? 0 : offsetWithin(whole, toIndex(pos));
    const text = endpos === undefined ? whole : whole.slice(0, offsetWithin(whole, toIndex(endpos)));
    return new Subject(value, isBytes, text, from, whole);
  }

  get pos(): number {
    return this.indexOf(this.from);
  }

  get endpos(): number {
    return this.indexOf(this.text.length);
  }

  indexOf(offset: number): number {
    if (offset <= 0) return offset;
    this.hasPairs ??= strings.count(this.whole) !== this.whole.length;
    return this.hasPairs ? strings.indexOf(this.whole, offset) : offset;
  }

  slice(start: number, end: number): Value {
    return fromText(this.text.slice(start, end), this.isBytes);
  }
}

/** The offset of an index, or of the nearer end of the text if the index is outside it. */
export function offsetWithin(text: string, index: number): number {
  if (index <= 0) return 0;
  const length = unitCount(text);
  return index >= length ? length : Math.min(strings.offsetOf(text, index), length);
}
