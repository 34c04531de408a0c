// The built-in classes that the kernel must recognise. Their methods are given to them elsewhere, by `implement`.

import { Closure, Coroutine, numbers, type Value } from "../../../index.js";
import type { FunctionInfo } from "./function.js";
import { Instance, PyObject, PyType } from "./type.js";

export const objectType: PyType = new PyType("object", [], undefined);
export const typeType: PyType = new PyType("type", [objectType], undefined);
objectType.type = typeType;

export interface TypeOptions {
  readonly base?: PyType;
  readonly module?: string;
  /** Guest classes cannot derive from it. */
  readonly final?: boolean;
}

export function declareType(
  name: string,
  { base = objectType, module = "builtins", final = false }: TypeOptions = {},
): PyType {
  const type = new PyType(name, [base], typeType);
  type.module = module;
  type.canBeBase = !final;
  return type;
}

const FINAL = { final: true };

export const noneType: PyType = declareType("NoneType", FINAL);
export const intType: PyType = declareType("int");
export const boolType: PyType = declareType("bool", { base: intType, final: true });
export const floatType: PyType = declareType("float");
export const complexType: PyType = declareType("complex");
export const strType: PyType = declareType("str");
export const bytesType: PyType = declareType("bytes");
export const bytearrayType: PyType = declareType("bytearray");
export const listType: PyType = declareType("list");
export const tupleType: PyType = declareType("tuple");
export const dictType: PyType = declareType("dict");
export const setType: PyType = declareType("set");
export const frozensetType: PyType = declareType("frozenset");
export const rangeType: PyType = declareType("range", FINAL);
export const sliceType: PyType = declareType("slice", FINAL);
export const functionType: PyType = declareType("function", FINAL);
export const builtinFunctionType: PyType = declareType("builtin_function_or_method", FINAL);
export const methodType: PyType = declareType("method", FINAL);
export const generatorType: PyType = declareType("generator", FINAL);
export const coroutineType: PyType = declareType("coroutine", FINAL);
export const asyncGeneratorType: PyType = declareType("async_generator", FINAL);
export const moduleType: PyType = declareType("module");
export const propertyType: PyType = declareType("property");

class Singleton extends PyObject {
  constructor(readonly type: PyType) {
    super();
  }
}

export const NotImplemented: PyObject = new Singleton(declareType("NotImplementedType", FINAL));
export const Ellipsis: PyObject = new Singleton(declareType("ellipsis", FINAL));

function suspendedType({ closure }: Coroutine): PyType {
  const { kind } = closure.info as FunctionInfo;
  return kind === "generator" ? generatorType : kind === "coroutine" ? coroutineType : asyncGeneratorType;
}

/** Whether `value` is a generator, and not one of the asynchronous kinds, which are not iterators. */
export function isGenerator(value: Value): value is Coroutine {
  return value instanceof Coroutine && suspendedType(value) === generatorType;
}

export function typeOf(value: Value): PyType {
  if (typeof value === "object") {
    if (value === null) return noneType;
    if (Array.isArray(value)) return listType;
    const { type } = value as Partial<PyObject>;
    if (type !== undefined) return type;
    if (value instanceof numbers.Float) return floatType;
    if (value instanceof Closure) return functionType;
    if (value instanceof Coroutine) return suspendedType(value);
    // Only the host's functions are left.
    return builtinFunctionType;
  }
  if (typeof value === "string") return strType;
  if (typeof value === "number") return Number.isInteger(value) ? intType : floatType;
  return typeof value === "boolean" ? boolType : intType;
}

export function typeName(value: Value): string {
  return typeOf(value).name;
}

/** Whether `type` is in the MRO of the value's class. Unlike `isinstance`, it ignores `__instancecheck__`. */
export function isInstance(value: Value, type: PyType): boolean {
  return typeOf(value).isSubclassOf(type);
}

/** The built-in value inside an instance of a subclass of a built-in class; any other value as it is. */
export function unwrap(value: Value): Value {
  return value instanceof Instance ? (value.payload ?? value) : value;
}
