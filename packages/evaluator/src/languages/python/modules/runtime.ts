// `_runtime`: what the primitives that are written in Python need from the object model.

import { allocate, Callable, Coroutine, type Value } from "../../../index.js";
import {
  Bytes,
  Complex,
  Dict,
  Ellipsis,
  Instance,
  intType,
  NotImplemented,
  namespace,
  PyObject,
  perSandbox,
  Slice,
  Tuple,
  tupleType,
} from "../kernel/index.js";
import { pickleBufferType } from "../types/buffers/pickle-buffer.js";
import { syntaxTree } from "./syntax-tree.js";

const references = perSandbox(() => new WeakMap<object, Value[]>());

function allowsWeakReferences(value: Value): value is object {
  if (value instanceof Instance)
    return value.type.lookup("__weakref__") !== undefined && ![intType, tupleType].includes(value.type.layout);
  if (value === Ellipsis || value === NotImplemented) return false;
  if ([Tuple, Dict, Bytes, Slice, Complex].some((kind) => value instanceof kind)) return false;
  return value instanceof PyObject || value instanceof Callable || value instanceof Coroutine;
}

/** The list in which `_weakref` keeps an object's references, or `None` if the object cannot have any. */
function weakReferences(value: Value): Value {
  if (!allowsWeakReferences(value)) return null;
  if (!references().has(value)) {
    allocate(128);
    references().set(value, []);
  }
  return references().get(value)!;
}

/** The members of `_runtime`. */
export function runtimeModule(): Map<string, Value> {
  return namespace({
    "weak_references(object, /)": weakReferences,
    "syntax_tree(code, /)": syntaxTree,
    PickleBuffer: pickleBufferType,
  });
}
