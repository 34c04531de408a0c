// The data of an `array`: items of one C type, in a store that grows as a `bytearray` does.

import { allocate, numbers, spend, strings, type Value } from "../../../../index.js";
import {
  Bytes,
  declareType,
  forEach,
  OverflowError,
  type PyType,
  quickPlace,
  raise,
  SHORT_BYTES,
  toFloat,
  toInteger,
  typeError,
  typeName,
  unwrap,
  valueError,
} from "../../kernel/index.js";
import { fits, ITEM_FORMATS, type ItemFormat, readItem, writeItem } from "../../types/buffers/items.js";
import { ItemBuffer } from "../../types/buffers/view.js";
import { splice } from "../../types/bytearray.js";
import { reserve } from "../../types/sequence.js";
import { newData } from "../../types/text/binary.js";

/** The class `array.array`. */
export const arrayType: PyType = declareType("array", { module: "array" });

/** The letters of the item types. */
export const TYPECODES = "bBuhHiIlLqQfd";

/** The typecode `u` stores code points, and a view of them has the format `w`. */
const CHARACTER: ItemFormat = { letter: "w", kind: "unsigned", size: 4 };

const READS_BEFORE_VIEW = 32;

type Items = { readonly length: number; [index: number]: number };

const VIEWS: Readonly<Record<string, new (buffer: ArrayBuffer, offset: number, length: number) => Items>> = {
  b: Int8Array,
  h: Int16Array,
  H: Uint16Array,
  i: Int32Array,
  I: Uint32Array,
  f: Float32Array,
  d: Float64Array,
};

/** An `array.array`. */
export class TypedArray extends ItemBuffer {
  readonly type: PyType = arrayType;
  readonly store: Bytes;
  readonly format: ItemFormat;
  private view: Items | undefined = undefined;
  /** The data that `view` was made for. */
  private viewed: Uint8Array | undefined = undefined;
  private reads = 0;

  /** The array takes ownership of `data`. */
  constructor(
    readonly typecode: string,
    data: Uint8Array = newData(0),
  ) {
    super();
    if (!TYPECODES.includes(typecode)) valueError("bad typecode (must be b, B, u, h, H, i, I, l, L, q, Q, f or d)");
    this.format = ITEM_FORMATS.get(typecode) ?? CHARACTER;
    this.store = new Bytes(data, true);
  }

  get length(): number {
    return (this.store.itemCount() / this.format.size) | 0;
  }

  get(index: number): Value {
    const item = readItem(this.format, this.store.borrow(), index * this.format.size);
    if (this.format !== CHARACTER) return item;
    const point = item as number;
    if (point > 0x10ffff) valueError(`character U+${point.toString(16)} is not in range [U+0000; U+10ffff]`);
    return String.fromCodePoint(point);
  }

  override itemCount(): number {
    return this.length;
  }

  override itemAt(key: Value): Value | undefined {
    const items = this.items();
    const place = quickPlace(key, this.length);
    if (place < 0) return undefined;
    if (items === undefined) return this.get(place);
    return this.format.kind === "float" ? numbers.float(items[place]!) : items[place];
  }

  override putItem(key: Value, value: Value): boolean {
    const items = this.items();
    const place = this.format === CHARACTER ? -1 : quickPlace(key, this.length);
    const item = this.format.kind === "float" && value instanceof numbers.Float ? value.value : value;
    if (place < 0 || typeof item !== "number") return false;
    if (this.format.kind !== "float" && !(Number.isInteger(item) && fits(this.format, item))) return false;
    if (items === undefined) this.set(place, item);
    else items[place] = item;
    return true;
  }

  /** The store, with its spare capacity, as one of JavaScript's typed arrays, if one has the format. */
  private items(): Items | undefined {
    const data = this.store.borrow();
    if (this.typecode === "B") return data;
    // A view of short data would move that out of the engine's heap, which takes longer than most such arrays live.
    if (this.viewed !== data && (data.length > SHORT_BYTES || ++this.reads > READS_BEFORE_VIEW)) {
      spend(1);
      const View = data.byteOffset % this.format.size === 0 ? VIEWS[this.typecode] : undefined;
      this.view =
        View && new View(data.buffer as ArrayBuffer, data.byteOffset, Math.floor(data.length / this.format.size));
      this.viewed = data;
    }
    return this.viewed === data ? this.view : undefined;
  }

  /** Stores what `toItem` gave. */
  set(index: number, item: number | bigint): void {
    writeItem(this.format, this.store.borrow(), index * this.format.size, item);
  }

  /** Checks and converts a value. That may run guest code, which may resize the array. */
  toItem(value: Value): number | bigint {
    const { format } = this;
    if (format.kind === "float") return toFloat(value);
    if (format === CHARACTER) {
      const text = unwrap(value);
      if (typeof text === "string" && strings.count(text) === 1) return text.codePointAt(0)!;
      typeError(`array item must be a unicode character, not ${typeName(value)}`);
    }
    const integer = toInteger(value);
    if (fits(format, integer)) return integer;
    const name = {
      1: format.kind === "signed" ? "char" : "byte integer",
      2: format.kind === "signed" ? "short integer" : "short",
    }[format.size];
    raise(
      OverflowError,
      `${format.kind} ${name ?? "integer"} is ${integer < 0 ? "less than minimum" : "greater than maximum"}`,
    );
  }

  /** Puts `data`, which must not be a view of this array, in place of `count` items from `start`. */
  splice(start: number, count: number, data: ArrayLike<number>): null {
    return splice(this.store, start * this.format.size, count * this.format.size, data);
  }

  insert(index: number, value: Value): null {
    const item = this.toItem(value);
    const place = Math.min(index, this.length);
    spend(1);
    if (place < this.length || !this.store.stretch(this.format.size)) this.splice(place, 0, BLANKS[this.format.size]!);
    this.set(place, item);
    return null;
  }

  append(value: Value): null {
    return this.insert(Number.POSITIVE_INFINITY, value);
  }

  /** Appends the items of a list, with one allocation if the array is empty and they are all plain numbers. */
  appendList(items: readonly Value[]): void {
    const isFloat = this.format.kind === "float";
    const isPlain = (item: Value): boolean =>
      isFloat
        ? typeof item === "number" || item instanceof numbers.Float
        : Number.isInteger(item) && fits(this.format, item as number);
    if (this.length > 0 || this.format === CHARACTER || !items.every(isPlain))
      return forEach(items as Value[], (item) => this.append(item));
    spend(items.length);
    this.store.data = newData(items.length * this.format.size);
    for (let i = 0; i < items.length; i++) this.set(i, toFloat(items[i]!));
  }

  toList(): Value[] {
    reserve(this.length);
    allocate(16 * this.length);
    spend(this.length / 2);
    const list: Value[] = [];
    for (let i = 0, { length } = this; i < length; i++) list.push(this.itemAt(i)!);
    return list;
  }
}

/** A zero item of each size. */
const BLANKS = Array.from({ length: 9 }, (_, size) => new Uint8Array(size));

/** The array that a value is or derives from. */
export function asArray(value: Value): TypedArray | undefined {
  const inner = unwrap(value);
  return inner instanceof TypedArray ? inner : undefined;
}
