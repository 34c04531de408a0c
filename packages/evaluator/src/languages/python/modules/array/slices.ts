// Slices of an `array`.

import { spend, type Value } from "../../../../index.js";
import { rangeOf, type Slice, type SliceRange, typeError, typeName, valueError } from "../../kernel/index.js";
import { pickData } from "../../types/bytes.js";
import { copyData, newData } from "../../types/text/binary.js";
import { asArray, TypedArray } from "./typed-array.js";

function rangeIn(array: TypedArray, slice: Slice): SliceRange {
  const { length } = array;
  const range = rangeOf(slice, length);
  // A guest's `__index__` may have resized the array.
  return array.length === length ? range : rangeIn(array, slice);
}

/** A new array of the items in a slice. */
export function getSlice(array: TypedArray, slice: Slice): TypedArray {
  const { start, step, count } = rangeIn(array, slice);
  const [{ size }, { data }] = [array.format, array.store];
  if (step === 1) return new TypedArray(array.typecode, pickData(data, start * size, 1, count * size));
  const picked = newData(count * size);
  spend(picked.length / 16);
  for (let i = 0; i < count; i++)
    for (let j = 0; j < size; j++) picked[i * size + j] = data[(start + i * step) * size + j]!;
  return new TypedArray(array.typecode, picked);
}

/** Removes the items in a slice. */
export function deleteSlice(array: TypedArray, slice: Slice): null {
  const { start, step, count } = rangeIn(array, slice);
  if (step === 1) return array.splice(start, count, []);
  spend(array.store.data.length / 4);
  array.store.data = array.store.data.filter((_, at) => {
    const turn = (Math.floor(at / array.format.size) - start) / step;
    return !(Number.isInteger(turn) && turn >= 0 && turn < count);
  });
  return null;
}

/** Replaces the items in a slice with those of another array. */
export function setSlice(array: TypedArray, slice: Slice, value: Value): null {
  const source = asArray(value) ?? typeError(`can only assign array (not "${typeName(value)}") to array slice`);
  if (source.typecode !== array.typecode) typeError("bad argument type for built-in operation");
  if (source.length === 0) return deleteSlice(array, slice);
  const { start, step, count } = rangeIn(array, slice);
  const items = copyData(source.store.data);
  if (step === 1) return array.splice(start, count, items);
  if (source.length !== count)
    valueError(`attempt to assign array of size ${source.length} to extended slice of size ${count}`);
  const [{ size }, { data }] = [array.format, array.store];
  spend(items.length / 16);
  for (let i = 0; i < count; i++)
    for (let j = 0; j < size; j++) data[(start + i * step) * size + j] = items[i * size + j]!;
  return null;
}
