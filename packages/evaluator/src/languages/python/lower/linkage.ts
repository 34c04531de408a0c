// What a module's shared code gets from the sandbox that imports it.
//
// Sandboxes must share nothing that changes, and more changes than a guest can see: a `Site` caches classes, and a
// tuple its hash, which makes hashing it again cost fewer steps. So every object in shared code is copied for each
// sandbox unless it is known never to change.

import { type Linkage, numbers, type Value } from "../../../index.js";
import {
  Bytes,
  Complex,
  Dict,
  Ellipsis,
  EMPTY_TUPLE,
  type FunctionInfo,
  KeywordCall,
  Site,
  Tuple,
} from "../kernel/index.js";
import type { Module } from "../types/module.js";
import { PySet, setOf } from "../types/set.js";

/** In shared code, this stands for the module's `__dict__`. It stays empty. */
export const MODULE_DICT: Dict = new Dict();

function neverChanges(value: object): boolean {
  if (value === Ellipsis || value === EMPTY_TUPLE || value instanceof Complex || value instanceof numbers.Float)
    return true;
  // What is left must be a marker such as `MISSING`.
  return Object.isFrozen(value) && Object.keys(value).length === 0;
}

export function linkageOf(module: Module, hasShortLoops: boolean): Linkage {
  const name = module.dict.get("__name__") ?? null;
  const own = (value: Value): Value => {
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof Site) return new Site(value.name);
    if (value instanceof KeywordCall) return new KeywordCall(value.names);
    if (value === MODULE_DICT) return module.dict;
    if (Array.isArray(value)) return value.map(own);
    if (neverChanges(value)) return value;
    if (value instanceof Tuple) return new Tuple(value.items.map(own));
    if (value instanceof Bytes) return new Bytes(value.data.slice());
    if (value instanceof PySet) return setOf(value.keys().map(own));
    throw new Error(`internal error: shared code holds a ${value.constructor.name}, which linkage.ts does not copy`);
  };
  return {
    cell: (variable) => module.cell(variable),
    constant: own,
    hasShortLoops,
    info: (info) => ({ ...(info as FunctionInfo), module: name, globals: module.dict }),
  };
}
