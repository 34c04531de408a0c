// A window on another object's memory, with a format, a shape and strides (PEP 3118).
//
// CPython forbids resizing an object while it is viewed, and relies on reference counts to end the view. With no such
// counts the ban would never lift. So, as in PyPy, a view follows its object, and each use checks that it still fits.

import { allocate, spend, type Value } from "../../../../index.js";
import {
  Bytes,
  bytesType,
  declareType,
  type PyType,
  typeError,
  typeName,
  unwrap,
  valueError,
} from "../../kernel/index.js";
import { BufferObject, newData } from "../text/binary.js";
import { ITEM_FORMATS, type ItemFormat } from "./items.js";

/** The class `memoryview`. */
export const memoryviewType: PyType = declareType("memoryview", { final: true });

/** An object whose memory is a row of items of one format, as an `array` is. */
export abstract class ItemBuffer extends BufferObject {
  abstract readonly store: Bytes;
  abstract readonly format: ItemFormat;

  contents(): Uint8Array {
    return this.store.data;
  }

  isWritable(): boolean {
    return true;
  }
}

/** Where a view's items are. Only the first dimension can be sliced, so each row is contiguous. */
export interface Layout {
  readonly object: Value;
  readonly store: Bytes;
  readonly isReadOnly: boolean;
  readonly format: ItemFormat;
  readonly shape: readonly number[];
  /** The offset of the first row. */
  readonly offset: number;
  /** The distance from each row to the next, in bytes. */
  readonly stride: number;
}

/** The size in bytes of a contiguous block of this shape. */
export function sizeOf(format: ItemFormat, shape: readonly number[]): number {
  return shape.reduce((size, length) => size * length, format.size);
}

/** A `memoryview`. */
export class View extends BufferObject {
  /** It is `undefined` once the view is released. */
  held: Layout | undefined;
  hash: Value | undefined = undefined;
  readonly rows: number;
  readonly rowSize: number;
  private readonly end: number;

  constructor(layout: Layout) {
    super();
    allocate(200);
    spend(1 + layout.shape.length / 8);
    this.held = layout;
    this.rows = layout.shape[0] ?? 1;
    this.rowSize = sizeOf(layout.format, layout.shape.slice(1));
    this.end = this.rows === 0 ? 0 : layout.offset + Math.max((this.rows - 1) * layout.stride, 0) + this.rowSize;
  }

  get type(): PyType {
    return memoryviewType;
  }

  /** The layout, checked. Guest code may invalidate it, so it is read again after any call of such code. */
  get layout(): Layout {
    const layout = this.held ?? valueError("operation forbidden on released memoryview object");
    if (this.end > layout.store.data.length) valueError("memoryview: the underlying object has shrunk");
    return layout;
  }

  get isContiguous(): boolean {
    return this.layout.stride === this.rowSize || this.rows === 1;
  }

  contents(): Uint8Array {
    const { store, offset, stride } = this.layout;
    const { rows, rowSize } = this;
    if (this.isContiguous) return store.data.subarray(offset, offset + rows * rowSize);
    const data = newData(rows * rowSize);
    spend(data.length / 8);
    for (let row = 0, to = 0; row < rows; row++)
      for (let i = 0; i < rowSize; i++) data[to++] = store.data[offset + row * stride + i]!;
    return data;
  }

  /** Overwrites the items with `data`, which is as long as `contents()` and shares no memory with them. */
  fill(data: Uint8Array): void {
    const { store, offset, stride } = this.layout;
    if (this.isContiguous) return this.contents().set(data);
    spend(data.length / 8);
    for (let row = 0, from = 0; row < this.rows; row++)
      for (let i = 0; i < this.rowSize; i++) store.data[offset + row * stride + i] = data[from++]!;
  }

  isWritable(): boolean {
    return !this.layout.isReadOnly && this.isContiguous;
  }
}

/** A new view of all of `object`, if it is bytes-like. */
export function asView(object: Value): View | undefined {
  const inner = unwrap(object);
  if (inner instanceof View) return new View(inner.layout);
  if (!(inner instanceof Bytes || inner instanceof ItemBuffer)) return undefined;
  const { store, format } = inner instanceof Bytes ? { store: inner, format: ITEM_FORMATS.get("B")! } : inner;
  const shape = [store.data.length / format.size];
  return new View({
    object,
    store,
    isReadOnly: store.type === bytesType,
    format,
    shape,
    offset: 0,
    stride: format.size,
  });
}

/** `asView`, or else a `TypeError`, which `prefix` begins. */
export function toView(object: Value, prefix: string = ""): View {
  return asView(object) ?? typeError(`${prefix}a bytes-like object is required, not '${typeName(object)}'`);
}
