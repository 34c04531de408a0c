// Writing plain data, byte for byte as `pickle.py` does.

import { allocate, numbers, spend, strings, type Value } from "../../../../index.js";
import { Bytes, bytesType, Dict, dictType, Tuple, typeOf } from "../../kernel/index.js";
import { copyData, newData } from "../../types/text/binary.js";
import { builtinEncoding } from "../../types/text/codecs/encodings.js";
import { encodeWith } from "../../types/text/codecs/transcode.js";
import { NOT_ASCII } from "../../types/text/letters.js";
import { Op } from "./opcodes.js";

/** The writer recurses, so anything deeper is left to Python and its recursion limit. */
const MAX_DEPTH = 100;
/** A longer string may belong outside the frames, and a `Map` would hash only its length. */
const LONGEST = 16_000;
const BATCH = 1000;
const [FRAME_HEADER, SHORTEST_FRAME, FULL_FRAME] = [9, 4, 65_536];

const double = new DataView(new ArrayBuffer(8));

/** A method that gives `false` abandons the pickle. */
class Writer {
  private data = newData(64);
  private end = 0;
  /** Where the header of the open frame goes. */
  private frame = 0;
  private readonly memo = new Map<Value, number>();

  pickle(value: Value, protocol: number): Bytes | undefined {
    this.put(Op.PROTO, protocol, 1);
    this.openFrame();
    if (!this.save(value, 0)) return undefined;
    this.put(Op.STOP);
    this.closeFrame();
    return new Bytes(copyData(this.data.subarray(0, this.end)));
  }

  private reserve(count: number): void {
    if (this.end + count <= this.data.length) return;
    const larger = newData(2 * (this.end + count));
    larger.set(this.data);
    this.data = larger;
  }

  /** An opcode, and an integer in `size` bytes of little-endian two's complement. */
  private put(op: number, operand: number = 0, size: number = 0): void {
    this.reserve(1 + size);
    this.data[this.end++] = op;
    for (let i = 0, rest = operand; i < size; i++, rest = Math.floor(rest / 256)) this.data[this.end++] = rest;
  }

  private openFrame(): void {
    this.frame = this.end;
    this.put(Op.FRAME, 0, 8);
  }

  private closeFrame(): void {
    const { end, frame } = this;
    const size = end - frame - FRAME_HEADER;
    this.end = frame;
    if (size < SHORTEST_FRAME) this.data.copyWithin(frame, frame + FRAME_HEADER, end);
    else this.put(Op.FRAME, size, 8);
    this.end += size;
  }

  private memoize(value: Value): true {
    spend(2);
    allocate(48);
    this.memo.set(value, this.memo.size);
    this.put(Op.MEMOIZE);
    return true;
  }

  private save(value: Value, depth: number): boolean {
    spend(1);
    if (this.end - this.frame - FRAME_HEADER >= FULL_FRAME) {
      this.closeFrame();
      this.openFrame();
    }
    if (value === null) this.put(Op.NONE);
    else if (typeof value === "boolean") this.put(value ? Op.NEWTRUE : Op.NEWFALSE);
    else if (typeof value === "number" && Number.isInteger(value)) this.integer(value);
    else if (typeof value === "number") this.float(value);
    else if (value instanceof numbers.Float) this.float(value.value);
    else return depth < MAX_DEPTH && this.shareable(value, depth + 1);
    return true;
  }

  private integer(value: number): void {
    if (value >= 0 && value < 256) this.put(Op.BININT1, value, 1);
    else if (value >= 0 && value < 65_536) this.put(Op.BININT2, value, 2);
    else if ((value | 0) === value) this.put(Op.BININT, value, 4);
    else {
      let size = 5;
      for (let bound = 2 ** 39; value >= bound || value < -bound; bound *= 256) size++;
      this.put(Op.LONG1);
      this.put(size, value, size);
    }
  }

  private float(value: number): void {
    double.setFloat64(0, value);
    this.put(Op.BINFLOAT);
    for (let i = 0; i < 8; i++) this.put(double.getUint8(i));
  }

  private shareable(value: Value, depth: number): boolean {
    if (typeof value === "string" ? strings.read(value).length > LONGEST : typeof value !== "object") return false;
    const index = this.memo.get(value);
    if (index !== undefined) {
      this.put(index < 256 ? Op.BINGET : Op.LONG_BINGET, index, index < 256 ? 1 : 4);
      return true;
    }
    if (typeof value === "string") {
      const contents = NOT_ASCII.test(value) ? encodeWith(builtinEncoding("utf-8")!, value, "surrogatepass") : value;
      return this.sized(Op.SHORT_BINUNICODE, Op.BINUNICODE, contents) && this.memoize(value);
    }
    if (Array.isArray(value)) {
      this.put(Op.EMPTY_LIST);
      return this.memoize(value) && this.batches(value, 1, depth);
    }
    if (value instanceof Tuple) return this.tuple(value, depth);
    if (value instanceof Bytes)
      return value.type === bytesType && this.sized(Op.SHORT_BINBYTES, Op.BINBYTES, value.data) && this.memoize(value);
    if (!(value instanceof Dict) || typeOf(value) !== dictType) return false;
    spend(value.end / 4);
    allocate(48 + 16 * value.end);
    const parts: Value[] = [];
    if (!value.isCompact) for (const entry of value.entries()) parts.push(entry[0], entry[1]);
    else {
      const { entryKeys, entryValues } = value;
      for (let i = 0; i < value.end; i++) if (entryKeys[i] !== undefined) parts.push(entryKeys[i]!, entryValues[i]!);
    }
    this.put(Op.EMPTY_DICT);
    return this.memoize(value) && this.batches(parts, 2, depth);
  }

  /** Bytes or ASCII text, after their length. */
  private sized(shortOp: number, op: number, contents: Uint8Array | string): boolean {
    const { length } = contents;
    if (length >= FULL_FRAME) return false;
    spend(length / 16);
    this.put(length < 256 ? shortOp : op, length, length < 256 ? 1 : 4);
    this.reserve(length);
    if (typeof contents !== "string") this.data.set(contents, this.end);
    else for (let i = 0; i < length; i++) this.data[this.end + i] = contents.charCodeAt(i);
    this.end += length;
    return true;
  }

  /** A list's items, of width 1, or a dictionary's keys and values, of width 2. */
  private batches(parts: readonly Value[], width: number, depth: number): boolean {
    for (let start = 0; start < parts.length; start += width * BATCH) {
      const end = Math.min(start + width * BATCH, parts.length);
      const isOne = end - start === width;
      if (!isOne) this.put(Op.MARK);
      for (let i = start; i < end; i++) if (!this.save(parts[i]!, depth)) return false;
      if (width === 1) this.put(isOne ? Op.APPEND : Op.APPENDS);
      else this.put(isOne ? Op.SETITEM : Op.SETITEMS);
    }
    return true;
  }

  private tuple(tuple: Tuple, depth: number): boolean {
    const { items } = tuple;
    if (items.length > 3) this.put(Op.MARK);
    for (let i = 0; i < items.length; i++) if (!this.save(items[i]!, depth)) return false;
    // A tuple that contains itself was written on the way.
    if (this.memo.has(tuple)) return false;
    this.put(items.length === 0 ? Op.EMPTY_TUPLE : items.length > 3 ? Op.TUPLE : Op.TUPLE1 + items.length - 1);
    return items.length === 0 || this.memoize(tuple);
  }
}

/** The pickle of `value`, or `undefined` if it is not plain. */
export function writePickle(value: Value, protocol: number): Bytes | undefined {
  return new Writer().pickle(value, protocol);
}
