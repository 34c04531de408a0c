// The methods of `memoryview`.

import { chargeList, spend, type Value } from "../../../../index.js";
import {
  asFloat,
  asInteger,
  Bytes,
  bytesType,
  equals,
  getter,
  hash,
  IndexError,
  identityOf,
  implement,
  isInstance,
  iteratorType,
  type Members,
  NotImplemented,
  NotImplementedError,
  raise,
  rangeOf,
  Slice,
  Tuple,
  toIndex,
  toInteger,
  toText,
  truthy,
  typeError,
  unwrap,
  valueError,
} from "../../kernel/index.js";
import { copyData, toBytes, toLatin1 } from "../text/binary.js";
import { toHex } from "../text/hex.js";
import { fits, ITEM_FORMATS, type ItemFormat, readItem, writeItem } from "./items.js";
import { IndexIterator } from "./iterator.js";
import { asView, type Layout, memoryviewType, sizeOf, toView, View } from "./view.js";

const MOST_DIMENSIONS = 64;

function stridesOf({ format, shape, stride }: Layout): number[] {
  spend(shape.length ** 2 / 16);
  return shape.map((_, axis) => (axis === 0 ? stride : sizeOf(format, shape.slice(axis + 1))));
}

function placeIn(length: number, key: Value, axis: number): number {
  const index = toIndex(key);
  if (index < -length || index >= length) raise(IndexError, `index out of bounds on dimension ${axis + 1}`);
  return index < 0 ? index + length : index;
}

/** The offset of the item that an index, or a tuple of them, names. */
function locate(view: View, key: Value): number {
  const { layout } = view;
  const { shape, offset, stride } = layout;
  if (typeof key === "number" && shape.length === 1) return offset + stride * placeIn(view.rows, key, 0);
  const keys = key instanceof Tuple ? key.items : [key];
  spend(keys.length);
  if (shape.length === 0 && keys.length > 0) typeError("invalid indexing of 0-dim memory");
  if (keys.length > 0 && keys.every((each) => each instanceof Slice))
    raise(NotImplementedError, "multi-dimensional slicing is not implemented");
  const indices = keys.map((each) => asInteger(each) ?? typeError("memoryview: invalid slice key"));
  if (keys.length < shape.length) raise(NotImplementedError, "multi-dimensional sub-views are not implemented");
  if (keys.length > shape.length)
    typeError(`cannot index ${shape.length}-dimension view with ${keys.length}-element tuple`);
  return stridesOf(layout).reduce((at, step, axis) => at + step * placeIn(shape[axis]!, indices[axis]!, axis), offset);
}

function slice(view: View, key: Slice): View {
  const { layout } = view;
  if (layout.shape.length === 0) typeError("invalid indexing of 0-dim memory");
  const { start, step, count } = rangeOf(key, view.rows);
  const offset = count === 0 ? 0 : layout.offset + start * layout.stride;
  return new View({ ...layout, shape: layout.shape.with(0, count), offset, stride: layout.stride * step });
}

function itemAt(view: View, at: number): Value {
  const { format, store } = view.layout;
  return readItem(format, store.data, at);
}

function toItem(format: ItemFormat, value: Value): number | bigint {
  const wrongType = (): never => typeError(`memoryview: invalid type for format '${format.letter}'`);
  const wrongValue = (): never => valueError(`memoryview: invalid value for format '${format.letter}'`);
  if (format.kind === "bool") return Number(truthy(value));
  if (format.kind === "float") return asFloat(value) ?? wrongType();
  if (format.kind === "char") {
    const data = isInstance(value, bytesType) ? toBytes(value).data : wrongType();
    return data.length === 1 ? data[0]! : wrongValue();
  }
  const integer = asInteger(value) ?? wrongType();
  return fits(format, integer) ? integer : wrongValue();
}

function assign(view: View, key: Value, value: Value | undefined): null {
  const { isReadOnly, format, shape } = view.layout;
  if (isReadOnly) typeError("cannot modify read-only memory");
  if (value === undefined) typeError("cannot delete memory");
  if (!(key instanceof Slice)) {
    const [at, item] = [locate(view, key), toItem(format, value)];
    writeItem(format, view.layout.store.data, at, item);
    return null;
  }
  if (shape.length > 1) raise(NotImplementedError, "memoryview slice assignments are currently restricted to ndim = 1");
  const source = toView(value);
  const target = new View({ ...slice(view, key).layout, store: view.layout.store });
  if (source.layout.format.letter !== format.letter || source.layout.shape.length !== 1 || source.rows !== target.rows)
    valueError("memoryview assignment: lvalue and rvalue have different structures");
  target.fill(copyData(source.contents()));
  return null;
}

function toList(view: View): Value {
  const { layout } = view;
  const strides = stridesOf(layout);
  const collect = (axis: number, at: number): Value => {
    const length = layout.shape[axis];
    if (length === undefined) return readItem(layout.format, layout.store.data, at);
    chargeList(length);
    spend(1 + length / 2);
    return Array.from({ length }, (_, i) => collect(axis + 1, at + i * strides[axis]!));
  };
  return collect(0, layout.offset);
}

function dimensionsOf(shape: Value): number[] {
  const inner = unwrap(shape);
  const items =
    inner instanceof Tuple ? inner.items : Array.isArray(inner) ? inner : typeError("shape must be a list or a tuple");
  if (items.length > MOST_DIMENSIONS) valueError(`memoryview: number of dimensions must not exceed ${MOST_DIMENSIONS}`);
  return items.map((item) => {
    const length = toInteger(item);
    return length > 0 ? Number(length) : valueError("memoryview.cast(): elements of shape must be integers > 0");
  });
}

function cast(view: View, letter: Value, dimensions?: Value): View {
  const name = toText(letter, "cast() argument 'format'");
  const given = dimensions === undefined ? undefined : dimensionsOf(dimensions);
  const { layout } = view;
  if (!view.isContiguous) typeError("memoryview: casts are restricted to C-contiguous views");
  if (given !== undefined && view.rows === 0) typeError("memoryview: cannot cast view with zeros in shape or strides");
  if (given !== undefined && given.length !== 1 && layout.shape.length !== 1)
    typeError("memoryview: cast must be 1D -> ND or ND -> 1D");
  const format =
    ITEM_FORMATS.get(name.replace(/^@/, "")) ??
    valueError("memoryview: destination format must be a native single character format prefixed with an optional '@'");
  if (!isByte(format) && !isByte(layout.format)) typeError("memoryview: cannot cast between two non-byte formats");
  const size = view.rows * view.rowSize;
  if (size % format.size !== 0) typeError("memoryview: length is not a multiple of itemsize");
  const shape = given ?? [size / format.size];
  if (sizeOf(format, shape) !== size) typeError("memoryview: product(shape) * itemsize != buffer size");
  return new View({ ...layout, format, shape, stride: sizeOf(format, shape.slice(1)) });
}

function isByte(format: ItemFormat): boolean {
  return "Bbc".includes(format.letter);
}

/** Views are equal if their items are, whatever their formats. */
function isEqual(view: View, value: Value): boolean | undefined {
  if (view.held === undefined || (value instanceof View && value.held === undefined)) return view === value;
  const other = asView(value);
  if (other === undefined) return undefined;
  const [left, right] = [view.layout, other.layout];
  if (left.shape.join() !== right.shape.join()) return false;
  const [a, b] = [view.contents(), other.contents()];
  const isBytewise = left.format === right.format && left.format.kind !== "float" && left.format.kind !== "bool";
  spend(a.length / (isBytewise ? 8 : 1));
  if (isBytewise) return a.every((byte, i) => byte === b[i]);
  for (let i = 0; i * left.format.size < a.length; i++)
    if (!equals(readItem(left.format, a, i * left.format.size), readItem(right.format, b, i * right.format.size)))
      return false;
  return true;
}

function hashView(view: View): Value {
  const { isReadOnly, format, object } = view.layout;
  if (!isReadOnly) valueError("cannot hash writable memoryview object");
  if (!isByte(format)) valueError("memoryview: hashing is restricted to formats 'B', 'b' or 'c'");
  hash(object);
  return hash(toLatin1(view.contents()));
}

function release(view: View): null {
  view.held = undefined;
  return null;
}

function members(): Members {
  const iterator = iteratorType("memory_iterator");
  const field = (read: (layout: Layout, view: View) => Value): Value => getter((view: View) => read(view.layout, view));
  const comparison = (wanted: boolean) => (view: View, other: Value) => {
    const outcome = isEqual(view, other);
    return outcome === undefined ? NotImplemented : outcome === wanted;
  };
  return {
    "new(object)": (object: Value) => toView(object, "memoryview: "),
    obj: field(({ object }) => object),
    format: field(({ format }) => format.letter),
    itemsize: field(({ format }) => format.size),
    ndim: field(({ shape }) => shape.length),
    shape: field(({ shape }) => new Tuple(shape)),
    strides: field((layout) => new Tuple(stridesOf(layout))),
    suboffsets: field(() => new Tuple([])),
    readonly: field(({ isReadOnly }) => isReadOnly),
    nbytes: field((_, view) => view.rows * view.rowSize),
    contiguous: field((_, view) => view.isContiguous),
    c_contiguous: field((_, view) => view.isContiguous),
    f_contiguous: field(({ shape }, view) => view.isContiguous && shape.filter((length) => length > 1).length < 2),
    "__len__()": (view: View) => view.layout.shape[0] ?? 1,
    "__getitem__(key, /)": (view: View, key: Value) =>
      key instanceof Slice ? slice(view, key) : itemAt(view, locate(view, key)),
    "__setitem__(key, value, /)": assign,
    "__delitem__(key, /)": (view: View, key: Value) => assign(view, key, undefined),
    "__iter__()": (view: View) => {
      if (view.layout.shape.length === 0) typeError("invalid indexing of 0-dim memory");
      return new IndexIterator(
        iterator,
        view,
        () => view.rows,
        (index) => itemAt(view, locate(view, index)),
      );
    },
    "__eq__(value, /)": comparison(true),
    "__ne__(value, /)": comparison(false),
    "__hash__()": (view: View) => (view.hash ??= hashView(view)),
    "__repr__()": (view: View) => `<${view.held ? "" : "released "}memory at 0x${identityOf(view).toString(16)}>`,
    "__reduce__()": () => typeError("cannot pickle memoryview objects"),
    "__enter__()": (view: View) => view.layout && view,
    "__exit__(*args)": release,
    "release()": release,
    "tobytes(order=)": (view: View, order: Value = null) => {
      if (order !== null && !/^[CFA]$/.test(toText(order, "tobytes() argument 'order'")))
        valueError("order must be 'C', 'F' or 'A'");
      if (order === "F" && view.layout.shape.length > 1) raise(NotImplementedError, "Fortran order is not implemented");
      return new Bytes(copyData(view.contents()));
    },
    "hex(sep=, bytes_per_sep=)": (view: View, separator?: Value, size?: Value) =>
      toHex(view.contents(), separator, size),
    "tolist()": toList,
    "toreadonly()": (view: View) => new View({ ...view.layout, isReadOnly: true }),
    "cast(format, shape=)": cast,
  };
}

/** Gives `memoryview` its methods. */
export function implementMemoryview(): void {
  implement(memoryviewType, members);
}
