// The buffered streams.
//
// Nothing here is reference-counted, so nothing would flush a file that a program drops without closing it. Writes to a
// `FileIO` therefore pass straight through. Only writes to a raw stream of the program's own are held back.

import { allocate, spend, type Value } from "../../../index.js";
import { joinAll, joinData, NO_DATA } from "../files/data.js";
import {
  apply,
  Bytes,
  callMethod,
  type Exception,
  faultFor,
  findAttribute,
  getAttribute,
  getter,
  type Members,
  MemoryError,
  OSError,
  type PyType,
  raise,
  toIndex,
  truthy,
  valueError,
} from "../kernel/index.js";
import { copyData, toBytes } from "../types/text/binary.js";
import { bufferedBaseType, checkAble, readAll, readRaw } from "./base.js";
import { RawFile } from "./file.js";
import { Layer, layerMembers } from "./layer.js";
import {
  BUFFER_SIZE,
  IN_FULL,
  isClosed,
  lineMembers,
  ONE_LINE,
  plainStream,
  reading,
  Stream,
  shownAttribute,
  streamType,
  thenAlways,
  toOffset,
  toSize,
  unsupported,
} from "./stream.js";

const EAGAIN = 11;

/** The state of a `BufferedReader`, a `BufferedWriter` or a `BufferedRandom`. */
export class Buffered extends Layer {
  protected readonly detached = "raw stream has been detached";
  #size = BUFFER_SIZE;
  /** Bytes that were read ahead. Those before `#used` have been given out. */
  #input = NO_DATA;
  #used = 0;
  #output: Uint8Array[] = [];
  #outputSize = 0;

  constructor(
    readonly reads: boolean,
    readonly writes: boolean,
  ) {
    super();
  }

  get ahead(): number {
    return this.#input.length - this.#used;
  }

  open(raw: Value, size: Value = BUFFER_SIZE): null {
    this.beneath = undefined;
    if (this.reads && this.writes) checkAble(raw, "seekable");
    if (this.reads) checkAble(raw, "readable");
    if (this.writes) checkAble(raw, "writable");
    this.#size = toOffset(size);
    if (this.#size <= 0) valueError("buffer size must be strictly positive");
    if (!Number.isSafeInteger(this.#size)) raise(MemoryError);
    [this.beneath, this.#input, this.#used, this.#output, this.#outputSize] = [raw, NO_DATA, 0, [], 0];
    return null;
  }

  #check(action: string): void {
    if (this.closed) valueError(`${action} closed file`);
  }

  /** Reads more from the raw stream, and gives how much. It gives `null` if the stream would block. */
  #fill(wanted: number): number | null {
    this.#drain();
    const raw = plainStream(this.inner);
    const data = raw instanceof RawFile ? raw.read(Math.max(wanted, this.#size)) : readRaw(this.inner, this.#size);
    if (data === null) return null;
    [this.#input, this.#used] = [joinData(this.#input.subarray(this.#used), data), 0];
    return data.length;
  }

  #take(size: number): Uint8Array {
    const part = this.#input.subarray(this.#used, this.#used + size);
    this.#used += part.length;
    return part;
  }

  /** Reads `size` bytes, or up to a line break if `isLine`. */
  read(size: number, isLine: boolean = false): Bytes | null {
    this.#check(isLine ? "readline of" : "read of");
    const parts: Uint8Array[] = [];
    for (let left = size; left > 0; left -= parts.at(-1)!.length) {
      const count = this.ahead || this.#fill(isLine ? 0 : left);
      if (count === null && parts.length === 0 && !isLine) return null;
      if (!count) break;
      const end = isLine ? this.#input.subarray(this.#used, this.#used + left).indexOf(10) + 1 : 0;
      allocate(128);
      parts.push(this.#take(end || left));
      if (end > 0) break;
    }
    return new Bytes(joinAll(parts));
  }

  readRest(): Bytes | null {
    this.#check("read of");
    this.#drain();
    const ahead = this.#take(this.ahead);
    const rest =
      findAttribute(this.inner, "readall") === undefined
        ? readAll(() => callMethod(this.inner, "read"))
        : callMethod(this.inner, "readall");
    if (ahead.length === 0) return rest === null ? null : toBytes(rest);
    return new Bytes(joinAll([ahead, rest === null ? NO_DATA : toBytes(rest).data]));
  }

  /** What is buffered, after at most one read of the raw stream. It is consumed unless `peeks`. */
  readOnce(size: number, peeks: boolean): Bytes {
    this.#check(peeks ? "peek of" : "read of");
    if (this.ahead === 0 && size > 0) this.#fill(0);
    return new Bytes(copyData(peeks ? this.#input.subarray(this.#used) : this.#take(size)));
  }

  write(data: Uint8Array): number {
    this.#check("write to");
    this.#rewind();
    const raw = plainStream(this.inner);
    if (raw instanceof RawFile && this.#outputSize === 0 && raw.write(data) !== null) return data.length;
    this.#output.push(copyData(data));
    this.#outputSize += data.length;
    if (this.#outputSize <= this.#size || this.#send() || this.#outputSize <= this.#size) return data.length;
    const refused = Math.min(data.length, this.#outputSize - this.#size);
    this.#outputSize -= refused;
    this.#output = [this.#output[0]!.subarray(0, this.#outputSize)];
    wouldBlock(data.length - refused);
  }

  /** Writes out what is held back, and tells whether the raw stream took it all. */
  #send(): boolean {
    if (this.#output.length > 1) this.#output = [joinAll(this.#output)];
    while (this.#outputSize > 0) {
      const data = this.#output[0]!;
      spend(1);
      const result = callMethod(this.inner, "write", new Bytes(copyData(data)));
      if (result === null) return false;
      const count = toIndex(result);
      if (count < 0 || count > data.length)
        raise(OSError, `raw write() returned invalid length ${count} (should have been between 0 and ${data.length})`);
      [this.#output, this.#outputSize] = [[data.subarray(count)], data.length - count];
    }
    this.#output = [];
    return true;
  }

  #drain(): void {
    if (this.#outputSize > 0 && !this.#send()) wouldBlock(0);
  }

  /** Moves the raw stream back over what was read ahead. */
  #rewind(): void {
    if (this.ahead > 0) callMethod(this.inner, "seek", -this.ahead, 1);
    [this.#input, this.#used] = [NO_DATA, 0];
  }

  flush(): null {
    if (this.writes) this.#check("flush of");
    this.#drain();
    if (this.writes) this.#rewind();
    else callMethod(this.inner, "flush");
    return null;
  }

  tell(): number {
    return Math.max(0, checkPosition(callMethod(this.inner, "tell")) - this.ahead + this.#outputSize);
  }

  seek(offset: number, whence: number): number {
    if (whence < 0 || whence > 2) valueError(`whence value ${whence} unsupported`);
    this.#check("seek of");
    checkAble(this.inner, "seekable");
    this.#drain();
    const position = callMethod(this.inner, "seek", whence === 1 ? offset - this.ahead : offset, whence);
    [this.#input, this.#used] = [NO_DATA, 0];
    return checkPosition(position);
  }
}

function wouldBlock(written: number): never {
  throw faultFor(apply(OSError, [EAGAIN, "write could not complete without blocking", written]) as Exception);
}

function checkPosition(value: Value): number {
  const position = toIndex(value);
  return position < 0 ? raise(OSError, `Raw stream returned invalid position ${position}`) : position;
}

function readMembers(): Members {
  const read = (self: Buffered, size: Value = null): Value => {
    if (Number.isFinite(toSize(size))) return self.read(toSize(size));
    return size === null || toIndex(size) === -1
      ? self.readRest()
      : valueError("read length must be non-negative or -1");
  };
  return {
    "read(size=, /)": reading(read, IN_FULL),
    "read1(size=, /)": reading((self: Buffered, size?: Value) => self.readOnce(toSize(size), false), ONE_LINE),
    "peek(size=, /)": reading((self: Buffered) => self.readOnce(1, true), ONE_LINE),
    "readable()": (self: Buffered) => callMethod(self.inner, "readable"),
    ...lineMembers((self: Buffered, size) => self.read(size, true)!),
  };
}

function writeMembers(): Members {
  return {
    "write(buffer, /)": (self: Buffered, data: Value) => self.write(toBytes(data).data),
    "writable()": (self: Buffered) => callMethod(self.inner, "writable"),
  };
}

function bufferedType(name: string, reads: boolean, writes: boolean): PyType {
  const members = (): Members => ({
    ...layerMembers("raw"),
    ...(reads && readMembers()),
    ...(writes && writeMembers()),
    "__init__(raw, buffer_size=)": (self: Buffered, raw: Value, size?: Value) => self.open(raw, size),
    "flush()": (self: Buffered) => self.flush(),
    "tell()": (self: Buffered) => self.tell(),
    "seek(target, whence=, /)": (self: Buffered, offset: Value, whence: Value = 0) =>
      self.seek(toOffset(offset), toIndex(whence)),
    "truncate(pos=, /)": (self: Buffered, size: Value = null) => {
      self.flush();
      return writes ? callMethod(self.inner, "truncate", size) : unsupported("truncate");
    },
    "__repr__()": (self: Buffered) => `<${self.type.module}.${self.type.name}${shownAttribute(self, "name")}>`,
    mode: getter((self: Buffered) => getAttribute(self.inner, "mode")),
  });
  return streamType(name, bufferedBaseType, () => new Buffered(reads, writes), members);
}

/** `_io.BufferedReader`. */
export const readerType: PyType = bufferedType("BufferedReader", true, false);
/** `_io.BufferedWriter`. */
export const writerType: PyType = bufferedType("BufferedWriter", false, true);
/** `_io.BufferedRandom`. */
export const randomType: PyType = bufferedType("BufferedRandom", true, true);

class Pair extends Stream {
  ends: readonly [reader: Value, writer: Value] | undefined = undefined;

  end(index: number): Value {
    return this.ends?.[index] ?? valueError("I/O operation on uninitialized object");
  }

  get closed(): boolean {
    return isClosed(this.end(1));
  }
}

function pairMembers(): Members {
  const forwarded = ["read read1 readinto readinto1 peek readable", "write flush writable"].flatMap((names, end) =>
    names
      .split(" ")
      .map((name) => [`${name}(*args)`, (self: Pair, args: Value[]) => callMethod(self.end(end), name, ...args)]),
  );
  return {
    ...Object.fromEntries(forwarded),
    "__init__(reader, writer, buffer_size=, /)": (
      self: Pair,
      reader: Value,
      writer: Value,
      size: Value = BUFFER_SIZE,
    ) => {
      self.ends = [apply(readerType, [reader, size]), apply(writerType, [writer, size])];
      return null;
    },
    "close()": (self: Pair) =>
      thenAlways(
        () => callMethod(self.end(1), "close"),
        () => callMethod(self.end(0), "close"),
      ),
    "isatty()": (self: Pair) => [1, 0].some((end) => truthy(callMethod(self.end(end), "isatty"))),
  };
}

/** `_io.BufferedRWPair`. */
export const pairType: PyType = /* @__PURE__ */ streamType(
  "BufferedRWPair",
  bufferedBaseType,
  () => new Pair(),
  pairMembers,
);
