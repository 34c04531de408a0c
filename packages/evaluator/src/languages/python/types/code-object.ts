// Code objects. There is no bytecode: one describes a function's parameters and variables, and its place in the source.

import type { Source } from "@patois/lexer";
import { allocate, type Closure, chargeList, spend, type Value } from "../../../index.js";
import {
  Bytes,
  type Dict,
  defineType,
  EMPTY_TUPLE,
  type FunctionInfo,
  getter,
  hash,
  infoOf,
  type Members,
  NotImplemented,
  NotImplementedError,
  PyObject,
  type PyType,
  perSandbox,
  raise,
  str,
  Tuple,
  typeError,
  typeName,
  typeOf,
} from "../kernel/index.js";
import { capturedCells } from "./cell.js";
import { addressOf } from "./object.js";

/** A stretch of source text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The code of a function, a class body or a module. */
export class CodeObject extends PyObject {
  /** A function made from this code, if one has been seen. */
  sample: Closure | undefined = undefined;
  /** The attributes that `replace` changed. */
  replaced: ReadonlyMap<string, Value> = new Map();
  /** The places that frames have been seen at. They are numbered as CPython numbers instructions. */
  readonly places = new Map<Span, number>();

  constructor(
    readonly source: Source,
    readonly name: string = "<module>",
    readonly info?: FunctionInfo,
  ) {
    super();
  }

  get type(): PyType {
    return codeType;
  }

  /** The `f_lasti` of a frame at `place`, which indexes `co_positions()`. */
  offsetOf(place: Span): number {
    if (!this.places.has(place)) this.places.set(place, 2 * this.places.size);
    return this.places.get(place)!;
  }

  attribute(name: string): Value {
    return this.replaced.get(name) ?? ATTRIBUTES[name]!(this);
  }
}

const known = perSandbox(() => new WeakMap<Source, Map<string, CodeObject>>());

/** The code of a function or, with no `info`, of the top level or a class body. */
export function codeFor(source: Source, name: string | undefined, info: FunctionInfo | undefined): CodeObject {
  spend(2);
  const codes = known().get(source) ?? new Map();
  known().set(source, codes);
  const key = `${info?.start} ${info?.qualname ?? name}`;
  if (!codes.has(key)) {
    allocate(400);
    codes.set(key, new CodeObject(source, name, info));
  }
  return codes.get(key);
}

/** The code that a function was made from. */
export function codeOf(closure: Closure): CodeObject {
  const info = infoOf(closure);
  const code = codeFor(closure.code.site.source, info.name, info);
  code.sample ??= closure;
  return code;
}

function variablesOf({ info }: CodeObject): string[] {
  if (info === undefined) return [];
  const { positional, keywordOnly, restName, kwargsName } = info;
  const localNames = info.variables?.names().locals ?? [];
  chargeList(positional.length + keywordOnly.length + localNames.length);
  return [...positional, ...keywordOnly, restName, kwargsName, ...localNames].filter((name) => name !== undefined);
}

const KIND_FLAGS = { generator: 0x20, coroutine: 0x80, "async generator": 0x200 };

/** The bits that `inspect` names `CO_OPTIMIZED`, `CO_NEWLOCALS`, `CO_VARARGS`, `CO_VARKEYWORDS` and `CO_NESTED`. */
function flagsOf({ hasRest, hasKwargs, qualname, kind }: FunctionInfo): number {
  const nested = qualname.includes("<locals>");
  return 3 | (hasRest ? 4 : 0) | (hasKwargs ? 8 : 0) | (nested ? 0x10 : 0) | (kind ? KIND_FLAGS[kind] : 0);
}

const ATTRIBUTES: Readonly<Record<string, (code: CodeObject) => Value>> = {
  co_name: ({ name }) => name,
  co_qualname: ({ name, info }) => info?.qualname ?? name,
  co_filename: ({ source }) => source.file ?? "<string>",
  co_firstlineno: ({ source, info }) => source.position(info?.start ?? 0).line,
  co_flags: ({ info }) => (info === undefined ? 0 : flagsOf(info)),
  co_argcount: ({ info }) => info?.positional.length ?? 0,
  co_posonlyargcount: ({ info }) => info?.positionalOnly ?? 0,
  co_kwonlyargcount: ({ info }) => info?.keywordOnly.length ?? 0,
  co_nlocals: (code) => variablesOf(code).length,
  co_varnames: (code) => new Tuple(variablesOf(code)),
  co_freevars: ({ sample }) => new Tuple(sample === undefined ? [] : [...capturedCells(sample).keys()]),
  co_cellvars: ({ info }) => new Tuple(info?.variables?.names().cells ?? []),
  co_names: () => EMPTY_TUPLE,
  co_consts: ({ info }) => new Tuple([info?.doc ?? null]),
  co_code: () => new Bytes(new Uint8Array()),
  co_stacksize: () => 0,
};

/** Only these can change without a change to what the code does. */
const REPLACEABLE = ["co_name", "co_qualname", "co_filename", "co_firstlineno", "co_flags"];

function replace(self: CodeObject, changes: Dict): CodeObject {
  spend(4);
  const replaced = new Map(self.replaced);
  for (const [key, value] of changes.entries()) {
    const name = str(key);
    if (!Object.hasOwn(ATTRIBUTES, name)) typeError(`'${name}' is an invalid keyword argument for replace()`);
    if (!REPLACEABLE.includes(name)) raise(NotImplementedError, `${name} cannot be replaced: code has no bytecode`);
    const wanted = typeOf(self.attribute(name));
    if (typeOf(value) !== wanted)
      typeError(`replace() argument '${name}' must be ${wanted.name}, not ${typeName(value)}`);
    replaced.set(name, value);
  }
  chargeList(16);
  return Object.assign(Object.create(Object.getPrototypeOf(self)), self, { replaced });
}

function positions({ source, places }: CodeObject): Value[] {
  chargeList(8 * places.size);
  return [...places.keys()].map(({ start, end }) => {
    const [from, to] = [source.position(start).line, source.position(end).line];
    return new Tuple([from, to, byteColumn(source, from, start), byteColumn(source, to, end)]);
  });
}

/** The column of an offset on its line, in bytes of UTF-8, as CPython counts it. */
export function byteColumn(source: Source, line: number, offset: number): number {
  const before = source.text.slice(source.lineRange(line).start, offset);
  spend(1 + before.length / 32);
  let bytes = before.length;
  for (let i = 0; i < before.length; i++) {
    const unit = before.charCodeAt(i);
    // Each half of a surrogate pair stands for two of its four bytes.
    if (unit >= 0x80) bytes += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes;
}

function isSame(a: CodeObject, b: CodeObject): boolean {
  return (
    a.source === b.source &&
    a.info?.start === b.info?.start &&
    REPLACEABLE.every((key) => a.attribute(key) === b.attribute(key))
  );
}

function codeMembers(): Members {
  return {
    ...Object.fromEntries(
      Object.keys(ATTRIBUTES).map((key) => [key, getter((self: CodeObject) => self.attribute(key))]),
    ),
    "co_positions()": positions,
    "replace(**changes)": replace,
    "__eq__(other, /)": (self: CodeObject, other: Value) =>
      other instanceof CodeObject ? isSame(self, other) : NotImplemented,
    "__hash__()": (self: CodeObject) => hash(self.attribute("co_name")),
    "__repr__()": (self: CodeObject) => {
      const [name, file, line] = ["co_name", "co_filename", "co_firstlineno"].map((key) => str(self.attribute(key)));
      return `<code object ${name} at ${addressOf(self)}, file "${file}", line ${line}>`;
    },
  };
}

const codeType: PyType = defineType("code", codeMembers, { final: true });
