// `BytesIO` and `StringIO`.

import { spend, strings, type Value } from "../../../index.js";
import { NO_DATA } from "../files/data.js";
import {
  Bytes,
  bytesType,
  call1,
  chargeText,
  Dict,
  dictOf,
  getter,
  type Members,
  OSError,
  type PyType,
  raise,
  repr,
  SHORT_BYTES,
  Tuple,
  textOfRun,
  toIndex,
  typeError,
  typeName,
  unwrap,
  valueError,
} from "../kernel/index.js";
import { memoryviewType } from "../types/buffers/view.js";
import { bytesOfText, copyData, newData, toBytes } from "../types/text/binary.js";
import { bufferedBaseType, textBaseType } from "./base.js";
import { lineEnd, NewlineFilter, toNewline, withBreaks } from "./newlines.js";
import { lineMembers, Stream, streamType, toOffset, toSize } from "./stream.js";

const CHUNK = 4096;

abstract class MemoryStream extends Stream {
  closed = false;
  position = 0;
  length = 0;

  /** The items from `start` to `end`, which are within the stream. */
  abstract slice(start: number, end: number): string | Bytes;
  abstract truncate(length: number): void;

  read(size: number): string | Bytes {
    this.checkOpen();
    const start = Math.min(this.position, this.length);
    const end = Math.min(start + size, this.length);
    this.position += end - start;
    return this.slice(start, end);
  }
}

function whileOpen(result: Value): (self: Stream) => Value {
  return (self) => self.checkOpen() ?? result;
}

function commonMembers(): Members {
  return {
    "read(size=, /)": (self: MemoryStream, size?: Value) => self.read(toSize(size)),
    "getvalue()": (self: MemoryStream) => self.checkOpen() ?? self.slice(0, self.length),
    "tell()": (self: MemoryStream) => self.checkOpen() ?? self.position,
    "truncate(size=, /)": (self: MemoryStream, size: Value = null) => {
      const length = size === null ? self.position : Number.isFinite(toSize(size)) ? toSize(size) : toIndex(size);
      self.checkOpen();
      if (length < 0) valueError(`${self instanceof BytesStream ? "n" : "N"}egative size value ${length}`);
      if (length < self.length) self.truncate(length);
      return length;
    },
    "close()": (self: MemoryStream) => {
      self.truncate(0);
      self.closed = true;
      return null;
    },
    "readable()": whileOpen(true),
    "writable()": whileOpen(true),
    "seekable()": whileOpen(true),
  };
}

function stateOf(self: MemoryStream, ...extras: Value[]): Tuple {
  self.checkOpen();
  const dict = dictOf(self.whole)!;
  return new Tuple([
    self.slice(0, self.length),
    ...extras,
    self.position,
    dict.size > 0 ? Dict.of(dict.entries()) : null,
  ]);
}

/** Restores a pickled stream. `fill` is given the items that come before the position and the attributes. */
function restore(self: MemoryStream, state: Value, size: number, fill: (...items: Value[]) => void): null {
  self.checkOpen();
  const tuple = unwrap(state);
  if (!(tuple instanceof Tuple) || tuple.items.length < size)
    typeError(`${self.type.name}.__setstate__ argument should be ${size}-tuple, got ${typeName(state)}`);
  const [position, attributes] = [toOffset(tuple.items[size - 2]!), unwrap(tuple.items[size - 1]!)];
  fill(...tuple.items.slice(0, size - 2));
  self.position = position < 0 ? valueError("position value cannot be negative") : position;
  if (attributes === null) return null;
  if (!(attributes instanceof Dict)) typeError(`last item of state should be a dict, got a ${typeName(attributes)}`);
  spend(attributes.size);
  for (const [name, value] of attributes.entries()) dictOf(self.whole)!.set(name, value);
  return null;
}

class BytesStream extends MemoryStream {
  /** The contents, followed by room to grow. */
  data = NO_DATA;
  /** The contents as the views from `getbuffer` see them. */
  exported: Bytes | undefined = undefined;

  slice(start: number, end: number): Bytes {
    if (end - start <= SHORT_BYTES) return bytesOfText(textOfRun(this.data, start, end - start));
    return new Bytes(copyData(this.data.subarray(start, end)));
  }

  truncate(length: number): void {
    if (length === 0) this.data = NO_DATA;
    this.length = length;
    if (this.exported !== undefined) this.exported.data = this.data.subarray(0, length);
  }

  write(bytes: Bytes): number {
    this.checkOpen();
    const length = bytes.itemCount();
    if (length === 0) return 0;
    const end = this.position + length;
    if (end > this.data.length) {
      const grown = newData(Math.max(end, Math.ceil(this.data.length * 1.5) + 32));
      grown.set(this.data.subarray(0, this.length));
      this.data = grown;
    }
    spend((end - Math.min(this.position, this.length)) / 64);
    if (this.position > this.length) this.data.fill(0, this.length, this.position);
    // Short `bytes` may have no array of their own yet.
    if (length > SHORT_BYTES || bytes.type !== bytesType) this.data.set(bytes.data, this.position);
    else for (let i = 0, data = bytes.borrow(); i < length; i++) this.data[this.position + i] = data[i]!;
    this.position = end;
    this.truncate(Math.max(this.length, end));
    return length;
  }

  open(initial: Value = null): null {
    [this.position, this.length] = [0, 0];
    if (initial !== null) this.write(toBytes(initial));
    this.position = 0;
    return null;
  }

  readLine(size: number): string | Bytes {
    const end = this.data.subarray(this.position, Math.min(this.length, this.position + size)).indexOf(10);
    return this.read(end < 0 ? size : end + 1);
  }
}

function bytesMembers(): Members {
  return {
    ...commonMembers(),
    ...lineMembers((self: BytesStream, size) => self.readLine(size)),
    "__init__(initial_bytes=)": (self: BytesStream, initial?: Value) => self.open(initial),
    "read1(size=, /)": (self: BytesStream, size?: Value) => self.read(toSize(size)),
    "write(data, /)": (self: BytesStream, data: Value) => self.write(toBytes(data)),
    "flush()": whileOpen(null),
    "getbuffer()": (self: BytesStream) => {
      self.checkOpen();
      self.exported ??= new Bytes(self.data.subarray(0, self.length), true);
      return call1(memoryviewType, self.exported);
    },
    "seek(pos, whence=, /)": (self: BytesStream, target: Value, how: Value = 0) => {
      const [offset, whence] = [toOffset(target), toIndex(how)];
      self.checkOpen();
      if (offset < 0 && whence === 0) valueError(`negative seek value ${offset}`);
      const origin =
        [0, self.position, self.length][whence] ?? valueError(`invalid whence (${whence}, should be 0, 1 or 2)`);
      self.position = Math.min(Math.max(0, origin + offset), Number.MAX_SAFE_INTEGER);
      return self.position;
    },
    "__getstate__()": (self: BytesStream) => stateOf(self),
    "__setstate__(state, /)": (self: BytesStream, state: Value) =>
      restore(self, state, 3, (data) => self.open(toBytes(data!))),
  };
}

/** `_io.BytesIO`. */
export const bytesStreamType: PyType = streamType("BytesIO", bufferedBaseType, () => new BytesStream(), bytesMembers);

/**
 * Most of these streams are only appended to or only read, and a string does both well. One that is edited in place, or
 * appended to between reads, would be copied each time, and one with surrogate pairs cannot be indexed. Those change to
 * an array of code points.
 */
class StringStream extends MemoryStream {
  newline: string | null = "\n";
  filter: NewlineFilter | undefined = undefined;
  #text = "";
  #points: Uint32Array | undefined;
  #wasRead = false;

  override checkOpen(): void {
    if (this.closed) valueError("I/O operation on closed file");
  }

  open(initial: Value = null, newline: Value = "\n"): null {
    const text = unwrap(initial) ?? "";
    this.newline = toNewline(newline, repr);
    if (typeof text !== "string") typeError(`initial_value must be str or None, not ${typeName(initial)}`);
    this.filter = this.newline ? undefined : new NewlineFilter(this.newline === null);
    Object.assign(this, { closed: false, position: 0 });
    this.truncate(0);
    this.write(text);
    this.position = 0;
    return null;
  }

  /** Prepares to read a part, and tells whether the contents are a string with one UTF-16 unit for each character. */
  #isIndexable(): boolean {
    if (this.#points !== undefined) return false;
    if (!this.#wasRead) strings.read(this.#text);
    this.#wasRead = true;
    if (this.#text.length !== this.length) this.#reserve(this.length);
    return this.#points === undefined;
  }

  slice(start: number, end: number): string {
    if (this.#points === undefined && end - start === this.length) return this.#text;
    if (this.#isIndexable()) {
      chargeText(end - start);
      return this.#text.slice(start, end);
    }
    chargeText(4 * (end - start));
    let text = "";
    for (let at = start; at < end; at += CHUNK)
      text += Reflect.apply(String.fromCodePoint, undefined, this.#points!.subarray(at, Math.min(end, at + CHUNK)));
    return text;
  }

  truncate(length: number): void {
    if (length === 0) [this.#text, this.#points, this.#wasRead] = ["", undefined, false];
    else if (this.#isIndexable()) this.#text = this.#text.slice(0, length);
    this.length = length;
  }

  write(text: string): void {
    this.checkOpen();
    this.store(withBreaks(this.filter?.filter(text, true) ?? text, this.newline));
  }

  override writeText(text: string): void {
    spend(2);
    strings.flatten(text);
    this.write(text);
  }

  store(text: string): void {
    if (text === "") return;
    const end = this.position + strings.count(text);
    if (this.#points === undefined && this.position === this.length && !this.#wasRead) {
      this.#text = strings.concat(this.#text, text);
    } else {
      this.#reserve(Math.max(end, this.length));
      spend(Math.max(0, this.position - this.length) / 16);
      this.#points!.fill(0, this.length, this.position);
      this.#put(text, this.position);
    }
    this.position = end;
    this.length = Math.max(this.length, end);
  }

  #reserve(length: number): void {
    const old = this.#points;
    if (old !== undefined && length <= old.length) return;
    this.#points = new Uint32Array(newData(4 * (Math.ceil(length * 1.25) + 16)).buffer);
    if (old === undefined) this.#put(this.#text, 0);
    else this.#points.set(old);
    this.#text = "";
  }

  #put(text: string, start: number): void {
    spend(text.length / 8);
    let at = start;
    for (const character of text) this.#points![at++] = character.codePointAt(0)!;
  }

  readLine(size: number): string {
    this.checkOpen();
    const start = Math.min(this.position, this.length);
    const limit = Math.min(this.length, start + size);
    if (limit === this.length && this.#isIndexable()) {
      const end = lineEnd(this.#text, start, this.newline);
      return this.read(end < 0 ? size : end - start) as string;
    }
    for (let width = 96; ; width *= 4) {
      const text = this.slice(start, Math.min(limit, start + width));
      const end = lineEnd(text, 0, this.newline);
      // A break at the very end of the window may be half of a `\r\n`.
      if (start + width < limit && (end < 0 || end === text.length)) continue;
      const line = end < 0 ? text : text.slice(0, end);
      this.position += strings.count(line);
      return line;
    }
  }
}

function stringMembers(): Members {
  return {
    ...commonMembers(),
    ...lineMembers((self: StringStream, size) => self.readLine(size)),
    "__init__(initial_value=, newline=)": (self: StringStream, initial?: Value, newline?: Value) =>
      self.open(initial, newline),
    "write(text, /)": (self: StringStream, value: Value) => {
      const text = unwrap(value);
      if (typeof text !== "string") typeError(`string argument expected, got '${typeName(value)}'`);
      self.write(text);
      return strings.count(text);
    },
    "seek(pos, whence=, /)": (self: StringStream, target: Value, how: Value = 0) => {
      const [offset, whence] = [toOffset(target), toIndex(how)];
      self.checkOpen();
      const origin =
        [0, self.position, self.length][whence] ?? valueError(`Invalid whence (${whence}, should be 0, 1 or 2)`);
      if (offset < 0 && whence === 0) valueError(`Negative seek position ${offset}`);
      if (offset !== 0 && whence !== 0) raise(OSError, "Can't do nonzero cur-relative seeks");
      self.position = Math.min(origin + offset, Number.MAX_SAFE_INTEGER);
      return self.position;
    },
    "__getstate__()": (self: StringStream) => stateOf(self, self.newline),
    "__setstate__(state, /)": (self: StringStream, state: Value) =>
      restore(self, state, 4, (text, newline) => {
        self.open(text, newline);
        // The text's line breaks were translated when it was first written.
        self.truncate(0);
        self.store((unwrap(text!) ?? "") as string);
      }),
    newlines: getter((self: StringStream) => self.checkOpen() ?? self.filter?.seen ?? null),
    line_buffering: getter(whileOpen(false)),
  };
}

/** `_io.StringIO`. */
export const stringStreamType: PyType = streamType("StringIO", textBaseType, () => new StringStream(), stringMembers);
