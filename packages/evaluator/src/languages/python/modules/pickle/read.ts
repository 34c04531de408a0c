// Reading a well-formed pickle of plain data.

import { allocate, chargeList, numbers, spend, type Value } from "../../../../index.js";
import { Bytes, chargeText, Dict, EMPTY_TUPLE, SHORT_BYTES, Tuple, textOfRun } from "../../kernel/index.js";
import { copyData, toLatin1 } from "../../types/text/binary.js";
import { builtinEncoding } from "../../types/text/codecs/encodings.js";
import { decodeWith } from "../../types/text/codecs/transcode.js";
import { Op } from "./opcodes.js";

const double = new DataView(new ArrayBuffer(8));

function textOf(data: Uint8Array, start: number, end: number): string {
  spend((end - start) / 16);
  let bits = 0;
  for (let i = start; i < end; i++) bits |= data[i]!;
  if (bits >= 128) return decodeWith(builtinEncoding("utf-8")!, data.subarray(start, end), "surrogatepass").text;
  if (end - start > SHORT_BYTES) return toLatin1(data.subarray(start, end));
  chargeText(end - start);
  return textOfRun(data, start, end - start);
}

/** A method that gives `undefined` or `false` abandons the pickle. */
class Reader {
  private at = 2;
  /** The end of the open frame. An operand may not run past it. */
  private frameEnd = 0;
  private readonly stack: Value[] = [];
  private readonly marks: number[] = [];
  private readonly memo: Value[] = [];

  constructor(private readonly data: Uint8Array) {}

  read(): Value | undefined {
    const { data, stack } = this;
    while (this.at < data.length) {
      spend(1);
      allocate(16);
      const isFramed = this.at < this.frameEnd;
      const op = data[this.at++]!;
      if (op === Op.STOP) return this.marks.length === 0 ? stack.pop() : undefined;
      if (op === Op.FRAME) {
        const size = this.integer(8);
        this.frameEnd = this.at + size;
        if (isFramed || !(this.frameEnd <= data.length)) return undefined;
      } else if (!this.step(op) || (isFramed && this.at > this.frameEnd)) return undefined;
    }
    return undefined;
  }

  /** A little-endian integer, or NaN if the data ends first. Then the loop ends too, with no result. */
  private integer(size: number, isSigned: boolean = false): number {
    let value = 0;
    for (let i = size - 1; i >= 0; i--) {
      const byte = this.data[this.at + i] ?? Number.NaN;
      value = 256 * value + (isSigned && i === size - 1 && byte >= 128 ? byte - 256 : byte);
    }
    this.at += size;
    return value;
  }

  /** How many values lie above the last mark. */
  private get height(): number {
    return this.stack.length - (this.marks.at(-1) ?? 0);
  }

  /** Takes `count` values off the stack. With no count, it takes the last mark and the values above that. */
  private take(count?: number): Value[] | undefined {
    const start = count === undefined ? this.marks.pop() : count <= this.height ? this.stack.length - count : undefined;
    if (start === undefined) return undefined;
    chargeList(this.stack.length - start);
    return this.stack.splice(start);
  }

  private get top(): Value | undefined {
    return this.height > 0 ? this.stack[this.stack.length - 1] : undefined;
  }

  private step(op: number): boolean {
    if (op === Op.MEMOIZE) return this.height > 0 && this.memo.push(this.top!) > 0;
    if (op === Op.MARK) return this.marks.push(this.stack.length) > 0;
    if (op === Op.APPEND || op === Op.APPENDS) return this.append(this.take(op === Op.APPEND ? 1 : undefined));
    if (op === Op.SETITEM || op === Op.SETITEMS) return this.setItems(this.take(op === Op.SETITEM ? 2 : undefined));
    const value = this.value(op);
    return value !== undefined && this.stack.push(value) > 0;
  }

  private append(items: Value[] | undefined): boolean {
    const list = this.top;
    if (items === undefined || !Array.isArray(list)) return false;
    for (let i = 0; i < items.length; i++) list.push(items[i]!);
    return true;
  }

  private setItems(parts: Value[] | undefined): boolean {
    const dict = this.top;
    if (parts === undefined || parts.length % 2 === 1 || !(dict instanceof Dict)) return false;
    for (let i = 0; i < parts.length; i += 2) dict.set(parts[i]!, parts[i + 1]!);
    return true;
  }

  private sized(size: number, isText: boolean): Value | undefined {
    const length = this.integer(size);
    const start = this.at;
    if (!(start + length <= this.data.length)) return undefined;
    this.at += length;
    spend(2);
    return isText ? textOf(this.data, start, this.at) : new Bytes(copyData(this.data.subarray(start, this.at)));
  }

  private value(op: number): Value | undefined {
    switch (op) {
      case Op.BINGET:
      case Op.LONG_BINGET:
        return this.memo[this.integer(op === Op.BINGET ? 1 : 4)];
      case Op.SHORT_BINUNICODE:
      case Op.BINUNICODE:
        return this.sized(op === Op.BINUNICODE ? 4 : 1, true);
      case Op.SHORT_BINBYTES:
      case Op.BINBYTES:
        return this.sized(op === Op.BINBYTES ? 4 : 1, false);
      case Op.BININT1:
      case Op.BININT2:
        return this.integer(op === Op.BININT1 ? 1 : 2);
      case Op.BININT:
        return this.integer(4, true);
      case Op.LONG1: {
        const size = this.integer(1);
        const value = size < 8 ? this.integer(size, true) : Number.NaN;
        // A negative value is rounded before its last byte is added, so one near the bound may be wrong.
        return Math.abs(value) < 2 ** 52 ? value : undefined;
      }
      case Op.BINFLOAT:
        for (let i = 0; i < 8; i++) double.setUint8(i, this.integer(1));
        return numbers.float(double.getFloat64(0));
      case Op.NONE:
        return null;
      case Op.NEWTRUE:
      case Op.NEWFALSE:
        return op === Op.NEWTRUE;
      case Op.EMPTY_LIST:
        chargeList(0);
        return [];
      case Op.EMPTY_DICT:
        return new Dict();
      case Op.EMPTY_TUPLE:
        return EMPTY_TUPLE;
      case Op.TUPLE:
      case Op.TUPLE1:
      case Op.TUPLE2:
      case Op.TUPLE3: {
        const items = this.take(op === Op.TUPLE ? undefined : op - Op.TUPLE1 + 1);
        return items && (items.length === 0 ? EMPTY_TUPLE : new Tuple(items));
      }
      default:
        return undefined;
    }
  }
}

/** The value in a pickle, or `undefined` if that is not plain or not well formed. */
export function readPickle(data: Uint8Array): Value | undefined {
  return data[0] === Op.PROTO && (data[1] === 4 || data[1] === 5) ? new Reader(data).read() : undefined;
}
