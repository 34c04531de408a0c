// `array`: compact sequences of numbers.

import { numbers, spend, strings, type Value } from "../../../../index.js";
import { importModule } from "../../importer/import.js";
import { afterImport, loadedModules } from "../../importer/state.js";
import {
  asInteger,
  Bytes,
  builtin,
  bytesType,
  callMethod,
  costing,
  dictOf,
  EOFError,
  forEach,
  getAttribute,
  getter,
  IndexError,
  Instance,
  identityOf,
  implement,
  isInstance,
  iteratorType,
  type Members,
  NotImplemented,
  namespace,
  type PyType,
  placeOf,
  raise,
  repr,
  Slice,
  subclassFor,
  Tuple,
  toIndex,
  toText,
  typeError,
  typeName,
  typeOf,
  unwrap,
  valueError,
} from "../../kernel/index.js";
import { IndexIterator } from "../../types/buffers/iterator.js";
import { repeatData } from "../../types/bytes.js";
import { compareItems, comparisonMethods, countItem, findItem } from "../../types/sequence.js";
import { copyData, toBytes } from "../../types/text/binary.js";
import { decode } from "../../types/text/codecs.js";
import { TextBuilder } from "../../types/text/flavour.js";
import { declineRepeat, repeatCount } from "../../types/text/operators.js";
import { deleteSlice, getSlice, setSlice } from "./slices.js";
import { arrayType, asArray, TYPECODES, TypedArray } from "./typed-array.js";

function appendData(self: TypedArray, data: Uint8Array): null {
  if (data.length % self.format.size !== 0) valueError("bytes length not a multiple of item size");
  if (self.length > 0) return self.splice(self.length, 0, copyData(data));
  self.store.data = copyData(data);
  return null;
}

function extend(self: TypedArray, items: Value): null {
  const other = asArray(items);
  if (Array.isArray(items) && items.length > 0) self.appendList(items);
  else if (other === undefined) forEach(items, (item) => self.append(item));
  else if (other.typecode === self.typecode) appendData(self, other.store.data);
  else typeError("can only extend with array of same kind");
  return null;
}

function construct(code: Value, initial: Value = []): TypedArray {
  const typecode = unwrap(code);
  if (typeof typecode !== "string" || strings.count(typecode) !== 1)
    typeError(`array() argument 1 must be a unicode character, not ${typeName(code)}`);
  const [array, source] = [new TypedArray(typecode), unwrap(initial)];
  if (typecode !== "u" && (typeof source === "string" || asArray(source)?.typecode === "u"))
    typeError(
      `cannot use a ${typeof source === "string" ? "str" : "unicode array"} to initialize an array with typecode '${typecode}'`,
    );
  if (source instanceof Bytes) appendData(array, source.data);
  else extend(array, source instanceof TypedArray && source.typecode !== typecode ? source.toList() : initial);
  return array;
}

function instantiate(type: PyType, array: TypedArray): Value {
  return type === arrayType ? array : new Instance(type, array);
}

function copy(self: TypedArray): TypedArray {
  return new TypedArray(self.typecode, copyData(self.store.data));
}

function checkUnicode(self: TypedArray, method: string): void {
  if (self.typecode !== "u") valueError(`${method}() may only be called on unicode type arrays`);
}

function toUnicode(self: TypedArray): string {
  checkUnicode(self, "tounicode");
  const text = new TextBuilder();
  for (const character of self.toList()) text.add(character as string);
  return text.finish();
}

function swapBytes(self: TypedArray): null {
  const [{ size }, { data }] = [self.format, self.store];
  spend(data.length / 16);
  for (let at = 0; at < data.length; at += size) {
    for (let low = at, high = at + size - 1; low < high; low++, high--) {
      const byte = data[low]!;
      data[low] = data[high]!;
      data[high] = byte;
    }
  }
  return null;
}

function fromFile(self: TypedArray, file: Value, count: Value): null {
  const size = toIndex(count) * self.format.size;
  if (size < 0) valueError("negative count");
  const read = callMethod(file, "read", size);
  const { data } = isInstance(read, bytesType) ? toBytes(read) : typeError("read() didn't return bytes");
  appendData(self, data);
  return data.length === size ? null : raise(EOFError, "read() didn't return enough bytes");
}

function show(whole: Value): string {
  const self = asArray(whole)!;
  const items = self.length === 0 ? "" : `, ${repr(self.typecode === "u" ? toUnicode(self) : self.toList())}`;
  return `${typeName(whole)}('${self.typecode}'${items})`;
}

function sequenceMethods(): Members {
  const iterator = iteratorType("arrayiterator", undefined, { module: "array", final: true });
  const repeating = (use: (self: TypedArray, data: Uint8Array) => Value) => (self: TypedArray, times: Value) => {
    const count = repeatCount(times);
    return count === undefined ? declineRepeat(times) : use(self, repeatData(self.store.data, count));
  };
  const repeat = repeating((self, data) => new TypedArray(self.typecode, data));
  const assigned = (self: TypedArray, key: Value): number =>
    placeOf(key, self.length, "array", "array assignment index out of range");
  const find = (self: TypedArray, method: string, item: Value, start?: Value, stop?: Value): number => {
    const index = findItem(self.toList(), item, start, stop);
    return index >= 0 && index < self.length ? index : valueError(`array.${method}(x): x not in array`);
  };
  return {
    ...comparisonMethods((self: TypedArray, value, symbol) => {
      const other = asArray(value);
      // Each list has its own floats, but a NaN is a primitive, and so would be taken for the same object.
      return other === undefined
        ? NotImplemented
        : compareItems(
            self.toList(),
            other.toList().map((item) => (Number.isNaN(item) ? new numbers.Float(item as number) : item)),
            symbol,
          );
    }),
    __hash__: null,
    "__len__()": (self: TypedArray) => self.length,
    "__getitem__(key, /)": (self: TypedArray, key: Value) =>
      key instanceof Slice ? getSlice(self, key) : self.get(placeOf(toKey(key), self.length, "array")),
    "__setitem__(key, value, /)": (self: TypedArray, key: Value, value: Value) => {
      if (key instanceof Slice) return setSlice(self, key, value);
      const [index, item] = [toKey(key), self.toItem(value)];
      self.set(assigned(self, index), item);
      return null;
    },
    "__delitem__(key, /)": (self: TypedArray, key: Value) =>
      key instanceof Slice ? deleteSlice(self, key) : self.splice(assigned(self, toKey(key)), 1, []),
    "__iter__()": (self: TypedArray) =>
      new IndexIterator(
        iterator,
        self,
        () => self.length,
        (index) => self.itemAt(index)!,
      ),
    "__contains__(key, /)": (self: TypedArray, item: Value) => findItem(self.toList(), item) >= 0,
    "__add__(value, /)": (self: TypedArray, other: Value) => {
      if (asArray(other) === undefined) typeError(`can only append array (not "${typeName(other)}") to array`);
      const sum = copy(self);
      return extend(sum, other) ?? sum;
    },
    "__iadd__(value, /)": (self: TypedArray, other: Value) => {
      if (asArray(other) === undefined) typeError(`can only extend array with array (not "${typeName(other)}")`);
      return extend(self, other) ?? self;
    },
    "__mul__(value, /)": repeat,
    "__rmul__(value, /)": repeat,
    "__imul__(value, /)": repeating((self, data) => {
      self.store.data = data;
      return self;
    }),
    "append(item, /)": (self: TypedArray, item: Value) => self.append(item),
    "extend(items, /)": { run: extend, drains: 1 },
    "insert(index, item, /)": (self: TypedArray, index: Value, item: Value) => {
      const place = toIndex(index);
      return self.insert(place < 0 ? Math.max(place + self.length, 0) : place, item);
    },
    "pop(index=, /)": (self: TypedArray, index: Value = -1) => {
      const wanted = toIndex(index);
      if (self.length === 0) raise(IndexError, "pop from empty array");
      const place = placeOf(wanted, self.length, "pop");
      const item = self.get(place);
      return self.splice(place, 1, []) ?? item;
    },
    "remove(item, /)": (self: TypedArray, item: Value) => self.splice(find(self, "remove", item), 1, []),
    "index(item, start=, stop=, /)": (self: TypedArray, item: Value, start?: Value, stop?: Value) =>
      find(self, "index", item, start, stop),
    "count(item, /)": (self: TypedArray, item: Value) => countItem(self.toList(), item),
    "reverse()": (self: TypedArray) => {
      swapBytes(self);
      self.store.data.reverse();
      return null;
    },
  };
}

/** An index, converted before the array's length is read, since `__index__` may change that. */
function toKey(key: Value): Value {
  return asInteger(key) ?? typeError("array indices must be integers");
}

function members(): Members {
  return {
    ...sequenceMethods(),
    "new(typecode, initializer=, /)": { run: construct, drains: 1 },
    // A subclass may take keywords of its own in `__init__`.
    "static __new__(cls, typecode, initializer=, /, **kwargs)": (
      cls: Value,
      typecode: Value,
      initial: Value | undefined,
    ) => instantiate(subclassFor(arrayType, cls), construct(typecode, initial)),
    typecode: getter((self: TypedArray) => self.typecode),
    itemsize: getter((self: TypedArray) => self.format.size),
    "__repr__()": { run: show, raw: true },
    "__copy__()": copy,
    "__deepcopy__(memo, /)": copy,
    "__reduce_ex__(protocol, /)": { run: reduce, raw: true },
    "buffer_info()": (self: TypedArray) => new Tuple([identityOf(self.store), self.length]),
    "byteswap()": swapBytes,
    "frombytes(buffer, /)": (self: TypedArray, data: Value) => appendData(self, toBytes(data).data),
    "tobytes()": (self: TypedArray) => new Bytes(copyData(self.store.data)),
    "fromlist(list, /)": (self: TypedArray, list: Value) =>
      Array.isArray(unwrap(list)) ? extend(self, construct(self.typecode, list)) : typeError("arg must be list"),
    "tolist()": (self: TypedArray) => self.toList(),
    "fromunicode(text, /)": (self: TypedArray, text: Value) => {
      checkUnicode(self, "fromunicode");
      return extend(self, toText(text, "fromunicode() argument"));
    },
    "tounicode()": toUnicode,
    "fromfile(f, n, /)": fromFile,
    "tofile(f, /)": (self: TypedArray, file: Value) => {
      callMethod(file, "write", new Bytes(copyData(self.store.data)));
      return null;
    },
  };
}

implement(arrayType, members);

/** CPython's pickles name the layout of their items by an index into these. Each pair is little-endian, then big. */
const MACHINE_FORMATS = [..."BbHHhhIIiiQQqqffdd", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"];

function reconstruct(cls: Value, typecode: Value, code: Value, contents: Value): Value {
  const type = subclassFor(arrayType, cls);
  const index = toIndex(code);
  const layout = MACHINE_FORMATS[index] ?? valueError("third argument must be a valid machine format code.");
  const { data } = isInstance(contents, bytesType)
    ? toBytes(contents)
    : typeError(`fourth argument should be bytes, not ${typeName(contents)}`);
  let items: Value;
  if (layout.length > 1) items = decode("array", data, layout, "surrogatepass");
  else {
    const stored = construct(layout, contents);
    if (index % 2 === 1) swapBytes(stored);
    items = stored;
  }
  return instantiate(type, construct(typecode, items));
}

const reconstructor = builtin(
  "_array_reconstructor(arraytype, typecode, mformat_code, items, /)",
  costing(4, reconstruct),
);

function reduce(whole: Value, protocol: Value): Tuple {
  const { typecode, store } = asArray(whole)!;
  const [type, state] = [typeOf(whole), dictOf(whole) ?? null];
  if (toIndex(protocol) < 3) return new Tuple([type, new Tuple([typecode, asArray(whole)!.toList()]), state]);
  const layout = MACHINE_FORMATS.indexOf({ l: "q", L: "Q", u: "utf-32-le" }[typecode] ?? typecode);
  return new Tuple([reconstructor, new Tuple([type, typecode, layout, new Bytes(copyData(store.data))]), state]);
}

/** The members of `array`. */
export function arrayModule(): Map<string, Value> {
  // The abstract classes take far longer to make than this module does, and few of its users want them.
  const register = (module: Value): Value => callMethod(getAttribute(module, "MutableSequence"), "register", arrayType);
  for (const name of ["_collections_abc", "collections.abc"]) {
    if (loadedModules().has(name)) register(importModule(name));
    else afterImport(name, register);
  }
  return namespace({
    array: arrayType,
    ArrayType: arrayType,
    typecodes: TYPECODES,
    _array_reconstructor: reconstructor,
  });
}
