// `TextIOWrapper`: text over a stream of bytes.
//
// Writes pass straight through. Reads decode a chunk at a time, so a position in the text is not simply one in the
// bytes. `tell` finds it by decoding the chunk again, and packs three things into one number: a byte offset, the
// decoder's flags there, and how many characters to skip. Mostly the last two are zero, and the number is the offset.

import { numbers, spend, strings, type Value } from "../../../index.js";
import { OutputChannel } from "../files/console.js";
import { joinData, NO_DATA } from "../files/data.js";
import { descriptors } from "../files/descriptors.js";
import {
  AttributeError,
  Bytes,
  callMethod,
  chargeText,
  costing,
  findAttribute,
  getter,
  type Members,
  OSError,
  type PyType,
  raise,
  repr,
  toIndex,
  toInteger,
  toText,
  truthy,
  typeError,
  typeName,
  valueError,
} from "../kernel/index.js";
import { asBytes } from "../types/text/binary.js";
import { textBaseType } from "./base.js";
import { Buffered } from "./buffered.js";
import { type Coder, coderFor, type DecoderState } from "./coders.js";
import type { RawFile } from "./file.js";
import { Layer, layerMembers } from "./layer.js";
import { lineEnd, NewlineFilter, toNewline, withBreaks } from "./newlines.js";
import {
  BUFFER_SIZE,
  IN_FULL,
  lineMembers,
  plainStream,
  reading,
  shownAttribute,
  streamType,
  toSize,
  unsupported,
} from "./stream.js";

const FIELD_BITS = 64n;

/** The offset that is `count` code points after `from`, or else the end. */
function advance(text: string, from: number, count: number): number {
  if (!Number.isFinite(count)) return text.length;
  let at = from;
  for (let left = count; left > 0 && at < text.length; left--) at += text.codePointAt(at)! > 0xffff ? 2 : 1;
  return at;
}

function toName(value: Value, name: string, usual: string): string {
  const text = value === null ? usual : toText(value, `TextIOWrapper() argument '${name}'`);
  return text.includes("\0") ? valueError("embedded null character") : text;
}

/** The state of a `TextIOWrapper`. */
export class TextStream extends Layer {
  protected readonly detached = "underlying buffer has been detached";
  encoding = "utf-8";
  errors = "strict";
  newline: string | null = null;
  lineBuffering = false;
  writeThrough = false;
  chunkSize = BUFFER_SIZE;
  /** The mode that `open` was given. It is kept here so that the instance has no attributes, and stays plain. */
  mode: Value | undefined = undefined;
  filter: NewlineFilter | undefined = undefined;
  /** For a standard stream: the file beneath, whose host takes text as it is. */
  console: RawFile | undefined = undefined;
  #coder!: Coder;
  can = { read: false, write: false, seek: false, read1: false };
  /** The last chunk as text. What is before `#used` has been given out. */
  #text = "";
  #used = 0;
  /** The bytes that `#text` came from, and the decoder's flags before them. */
  #source: DecoderState | undefined;

  get ahead(): number {
    return this.#text.length - this.#used;
  }

  open(buffer: Value, encoding: Value = null, errors: Value = null, newline: Value = null): void {
    this.beneath = undefined;
    this.setUp(toName(encoding, "encoding", "utf-8"), toName(errors, "errors", "strict"), toNewline(newline));
    const [read, write, seek] = ["readable", "writable", "seekable"].map((name) => truthy(callMethod(buffer, name)));
    this.can = { read: read!, write: write!, seek: seek!, read1: findAttribute(buffer, "read1") !== undefined };
    this.beneath = buffer;
    this.#placeEncoder();
  }

  setUp(encoding: string, errors: string, newline: string | null): void {
    const name = encoding === "locale" ? "utf-8" : encoding;
    this.#coder = coderFor(name, errors);
    Object.assign(this, { encoding: name, errors, newline });
    this.filter = newline ? undefined : new NewlineFilter(newline === null);
    this.#forget();
  }

  #placeEncoder(): void {
    if (this.can.seek && this.can.write && callMethod(this.inner, "tell") !== 0) this.#coder.restart(false);
  }

  reconfigure(encoding: Value, errors: Value, newline: Value | undefined): void {
    if (encoding === null && errors === null && newline === undefined) return;
    if (this.#source !== undefined)
      unsupported("It is not possible to set the encoding or newline of stream after the first read");
    this.setUp(
      toName(encoding, "encoding", this.encoding),
      toName(errors, "errors", encoding === null ? this.errors : "strict"),
      newline === undefined ? this.newline : toNewline(newline),
    );
    this.#placeEncoder();
    if (!/^utf-?8$/i.test(this.encoding) || this.newline?.startsWith("\r")) this.console = undefined;
  }

  #forget(): void {
    this.#text = "";
    this.#used = 0;
    this.#source = undefined;
  }

  /** The host's function for this stream's text, if it is an open standard stream that still leads there. */
  get sink(): ((text: string) => void) | undefined {
    if (this.console === undefined || this.beneath === null) return undefined;
    const channel = descriptors().find(this.console.descriptor);
    return channel instanceof OutputChannel ? channel.writeText : undefined;
  }

  write(text: string): number {
    const { sink } = this;
    if (sink !== undefined) {
      sink(text);
      return strings.count(text);
    }
    this.checkOpen();
    if (!this.can.write) unsupported("not writable");
    const data = this.#coder.encode(withBreaks(text, this.newline));
    const buffer = plainStream(this.inner);
    if (buffer instanceof Buffered) buffer.write(data);
    else callMethod(this.inner, "write", new Bytes(data));
    if (this.lineBuffering && /[\r\n]/.test(text)) callMethod(this.inner, "flush");
    if (this.#source !== undefined) this.#restore();
    return strings.count(text);
  }

  #decode(data: Uint8Array, final: boolean): string {
    const text = this.#coder.decode(data, final);
    return this.filter?.filter(text, final) ?? text;
  }

  #state(): DecoderState {
    const [held, flags] = this.#coder.state();
    return [held, 2 * flags + Number(this.filter?.holdsReturn ?? false)];
  }

  #setFlags(flags?: number): void {
    this.#coder.restore(flags === undefined ? undefined : Math.floor(flags / 2));
    if (this.filter !== undefined) this.filter.holdsReturn = (flags ?? 0) % 2 === 1;
  }

  #restore(flags?: number): void {
    this.#forget();
    if (this.can.read) this.#setFlags(flags);
    if (flags) this.#source = [NO_DATA, flags];
  }

  #fetch(method: string, ...args: Value[]): Uint8Array {
    const result = callMethod(this.inner, method, ...args);
    const data = asBytes(result)?.data;
    return (
      data ?? typeError(`underlying ${method}() should have returned a bytes-like object, not '${typeName(result)}'`)
    );
  }

  /** Replaces the text, which is used up, with the next chunk's. It tells whether there was anything to read. */
  #readChunk(): boolean {
    const [held, flags] = this.can.seek ? this.#state() : [NO_DATA, 0];
    const data = this.#fetch(this.can.read1 ? "read1" : "read", this.chunkSize);
    this.#text = this.#decode(data, data.length === 0);
    this.#used = 0;
    this.#source = [joinData(held, data), flags];
    return data.length > 0 || this.#text !== "";
  }

  #take(end: number): string {
    chargeText(end - this.#used);
    const part = this.#text.slice(this.#used, end);
    this.#used = end;
    return part;
  }

  /** Reads `size` characters, or up to a line break if `isLine`. */
  read(size: number, isLine: boolean): string {
    this.checkOpen();
    if (!this.can.read) unsupported("not readable");
    if (!isLine && !Number.isFinite(size)) {
      const rest = strings.concat(this.#take(this.#text.length), this.#decode(this.#fetch("read"), true));
      this.#forget();
      return rest;
    }
    let result = "";
    let endsInReturn = false;
    for (let left = size; left > 0 && (this.ahead > 0 || this.#readChunk()); ) {
      if (this.ahead === 0) continue;
      const bound = advance(this.#text, this.#used, left);
      if (Number.isFinite(left)) spend((bound - this.#used) / 32);
      const completesBreak = endsInReturn && this.newline === "\r\n" && this.#text[this.#used] === "\n";
      const searched = bound === this.#text.length ? this.#text : this.#text.slice(0, bound + 1);
      const end = !isLine ? -1 : completesBreak ? this.#used + 1 : lineEnd(searched, this.#used, this.newline);
      const part = this.#take(end < 0 ? bound : Math.min(end, bound));
      result = result === "" ? part : strings.concat(result, part);
      if (end >= 0) break;
      endsInReturn = part.endsWith("\r");
      left -= strings.count(part);
    }
    return result;
  }

  #checkSeekable(): void {
    this.checkOpen();
    if (!this.can.seek) unsupported("underlying stream is not seekable");
  }

  tell(): Value {
    this.#checkSeekable();
    if (this.#source === undefined) return callMethod(this.inner, "tell");
    const start = toIndex(callMethod(this.inner, "tell")) - this.#source[0].length;
    const [offset, flags, skip] = this.#used === 0 ? [0, this.#source[1], 0] : this.#locate(this.#source);
    // Starting the next search from here keeps a `tell` after every line linear.
    this.#source = [this.#source[0].subarray(offset), flags];
    [this.#text, this.#used] = [this.#text.slice(this.#used - skip), skip];
    const [high, middle] = [BigInt(skip) << (2n * FIELD_BITS), BigInt(flags) << FIELD_BITS];
    return numbers.integer(high | middle | BigInt(start + offset));
  }

  /** The last place in the source from which decoding can restart without passing the present position. */
  #locate([data, flags]: DecoderState): [offset: number, flags: number, skip: number] {
    const [held, current] = this.#state();
    const probe = (count: number): [number, number, number] => {
      spend(4);
      this.#setFlags(flags);
      const skip = this.#used - this.#decode(data.subarray(0, count), false).length;
      const [unfinished, after] = this.#state();
      return [count - unfinished.length, after, skip];
    };
    let best: [number, number, number] = [0, flags, this.#used];
    // The first guess is a byte for each character. Later guesses double until one is too far, and then bisect.
    for (let low = 0, high = data.length + 1, guess = this.#used; low + 1 < high && best[2] > 0; ) {
      const count = Math.max(low + 1, Math.min(guess, high - 1));
      const found = probe(count);
      if (found[2] >= 0) [low, best] = [count, found];
      else high = count;
      guess = Math.min(2 * count, (low + high) >> 1);
    }
    this.#setFlags(current);
    this.#coder.decode(held, false);
    return best;
  }

  seek(cookie: Value, whence: number): Value {
    this.#checkSeekable();
    const packed = BigInt(toInteger(cookie));
    if (whence < 0 || whence > 2) valueError(`invalid whence (${whence}, should be 0, 1 or 2)`);
    if (whence > 0 && packed !== 0n) unsupported(`can't do nonzero ${whence === 1 ? "cur" : "end"}-relative seeks`);
    if (whence === 1) return this.seek(this.tell(), 0);
    if (packed < 0n) valueError(`negative seek position ${packed}`);
    callMethod(this.whole, "flush");
    const [offset, flags, skip] = [0n, 1n, 2n].map((field) =>
      Number(BigInt.asUintN(64, packed >> (field * FIELD_BITS))),
    );
    const position = whence === 2 ? callMethod(this.inner, "seek", 0, 2) : callMethod(this.inner, "seek", offset!);
    const atStart = position === 0 && flags === 0;
    this.#restore(atStart || whence === 2 ? undefined : flags);
    for (let left = skip!; left > 0; left -= this.#used) {
      if (!this.#readChunk()) raise(OSError, "can't restore logical file position");
      this.#used = Math.min(left, this.#text.length);
    }
    if (this.can.write) this.#coder.restart(atStart);
    return whence === 2 ? position : cookie;
  }
}

function members(): Members {
  return {
    ...layerMembers("buffer", "readable", "writable"),
    ...lineMembers((self: TextStream, size) => self.read(size, true)),
    "__init__(buffer, encoding=, errors=, newline=, line_buffering=, write_through=)": costing(
      8,
      (
        self: TextStream,
        ...[buffer, encoding, errors, newline, lines = false, through = false]: [Value, ...Value[]]
      ) => {
        Object.assign(self, { lineBuffering: truthy(lines), writeThrough: truthy(through), console: undefined });
        self.open(buffer, encoding, errors, newline);
        return null;
      },
    ),
    "reconfigure(*, encoding=, errors=, newline=, line_buffering=, write_through=)": (
      self: TextStream,
      ...[encoding = null, errors = null, newline, lines = null, through = null]: Value[]
    ) => {
      callMethod(self.whole, "flush");
      self.reconfigure(encoding, errors, newline);
      if (lines !== null) self.lineBuffering = toIndex(lines) !== 0;
      if (through !== null) self.writeThrough = toIndex(through) !== 0;
      return null;
    },
    "read(size=, /)": reading((self: TextStream, size?: Value) => self.read(toSize(size), false), IN_FULL),
    "write(text, /)": (self: TextStream, text: Value) => self.write(toText(text, "write() argument")),
    "flush()": (self: TextStream) => self.checkOpen() ?? callMethod(self.inner, "flush"),
    "tell()": (self: TextStream) => self.tell(),
    "seek(cookie, whence=, /)": costing(4, (self: TextStream, cookie: Value, whence: Value = 0) =>
      self.seek(cookie, toIndex(whence)),
    ),
    "truncate(pos=, /)": costing(4, (self: TextStream, size: Value = null) => {
      callMethod(self.whole, "flush");
      return callMethod(self.inner, "truncate", size);
    }),
    "__repr__()": (self: TextStream) => {
      if (self.beneath === undefined) self.checkOpen();
      return `<_io.TextIOWrapper${shownAttribute(self, "name")}${shownAttribute(self, "mode")} encoding=${repr(self.encoding)}>`;
    },
    encoding: getter((self: TextStream) => self.encoding),
    errors: getter((self: TextStream) => self.errors),
    line_buffering: getter((self: TextStream) => self.lineBuffering),
    write_through: getter((self: TextStream) => self.writeThrough),
    newlines: getter((self: TextStream) => self.filter?.seen ?? null),
    mode: getter(
      (self: TextStream) => self.mode ?? raise(AttributeError, "'_io.TextIOWrapper' object has no attribute 'mode'"),
      (self, mode) => {
        self.mode = mode;
      },
    ),
    _CHUNK_SIZE: getter(
      (self: TextStream) => self.chunkSize,
      (self, size = raise(AttributeError, "cannot delete attribute")) => {
        self.chunkSize = toIndex(size) > 0 ? toIndex(size) : valueError("a strictly positive integer is required");
      },
    ),
  };
}

/** `_io.TextIOWrapper`. */
export const textType: PyType = streamType("TextIOWrapper", textBaseType, () => new TextStream(), members);
