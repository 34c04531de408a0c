// Frames and tracebacks. Running code keeps neither: both are made from the core's sites when a program asks.

import type { Source } from "@patois/lexer";
import { callStack, chargeList, currentRealm, Fault, spend, type Value } from "../../../index.js";
import {
  builtinNamed,
  copyTrace,
  costing,
  Dict,
  defineType,
  type Exception,
  type ExceptionState,
  type FunctionInfo,
  findAttribute,
  getter,
  PyObject,
  type PyType,
  perSandbox,
  repr,
  toIndex,
  typeError,
  typeName,
  valueError,
} from "../kernel/index.js";
import { type CodeObject, codeFor } from "./code-object.js";
import { mainModule } from "./module.js";
import { addressOf } from "./object.js";

type Site = Fault["trace"][number];

/** The variables that a source text was last run with. */
const namespaces = perSandbox(() => new WeakMap<Source, { readonly globals: Dict; readonly locals: Value }>());

/** Records the variables that the top level of `source` is about to run with. The default is those of `__main__`. */
export function noteNamespace(source: Source, globals: Dict, locals: Value = globals): void {
  namespaces().set(source, { globals, locals });
}

/** The globals of the code in `source`, or of one function there. */
export function globalsOf(source: Source, info: FunctionInfo | undefined): Dict {
  return info?.globals ?? namespaces().get(source)?.globals ?? mainModule().dict;
}

/** A call, as it stood when it was looked at. */
export class Frame extends PyObject {
  readonly type: PyType = frameType;

  constructor(
    readonly site: Site,
    /** Gives the caller's frame. */
    readonly back: () => Frame | null = () => null,
  ) {
    super();
  }

  get code(): CodeObject {
    const code = codeFor(this.site.source, this.site.name, this.site.info as FunctionInfo | undefined);
    // `co_positions` lists only the places that have been given an offset.
    code.offsetOf(this.site);
    return code;
  }

  get globals(): Dict {
    return globalsOf(this.site.source, this.site.info as FunctionInfo | undefined);
  }

  get line(): number {
    return this.site.source.position(this.site.start).line;
  }
}

/** The frame `depth` calls below the running one, if the stack is that deep. */
export function currentFrame(depth: number): Frame | null {
  const sites = callStack();
  const frames: Frame[] = [];
  const at = (index: number): Frame | null => {
    if (index >= sites.length) return null;
    frames[index] ??= new Frame(sites[index]!, () => at(index + 1));
    return frames[index];
  };
  return at(Math.max(depth, 0));
}

/** The `__name__` of the module whose code is running. */
export function callingModule(): Value {
  const [site] = callStack(1);
  return (site && new Frame(site).globals.get("__name__")) ?? "builtins";
}

function localsOf({ site, globals }: Frame): Value {
  // A function's variables live in the engine's registers, where nothing can read them.
  return site.name === undefined ? (namespaces().get(site.source)?.locals ?? globals) : new Dict();
}

/** The built-ins that code with these globals sees. */
export function builtinsOf(globals: Dict): Value {
  const given = globals.get("__builtins__");
  if (given !== undefined) return findAttribute(given, "__dict__") ?? given;
  const names = [...currentRealm().globals.names()];
  spend(names.length);
  return Dict.of(
    names.flatMap((name) => (builtinNamed(name) === undefined ? [] : [[name, builtinNamed(name)!] as const])),
  );
}

const frameType: PyType = defineType(
  "frame",
  () => ({
    f_back: getter((self: Frame) => self.back()),
    f_code: getter((self: Frame) => self.code),
    f_globals: getter((self: Frame) => self.globals),
    f_locals: getter(localsOf),
    f_builtins: getter((self: Frame) => builtinsOf(self.globals)),
    f_lineno: getter((self: Frame) => self.line),
    f_lasti: getter((self: Frame) => self.code.offsetOf(self.site)),
    f_trace: getter(() => null),
    "clear()": () => null,
    "__repr__()": costing(
      3,
      (self: Frame) =>
        `<frame at ${addressOf(self)}, file ${repr(self.code.attribute("co_filename"))}, line ${self.line}, code ${self.code.name}>`,
    ),
  }),
  { final: true },
);

class Traceback extends PyObject {
  readonly type: PyType = tracebackType;

  constructor(
    public next: Traceback | null,
    readonly frame: Frame,
    /** These two are the frame's unless they are given. Most tracebacks go to an `__exit__` that never asks. */
    readonly lasti?: number,
    readonly line?: number,
  ) {
    super();
  }
}

function toNext(value: Value): Traceback | null {
  return value === null || value instanceof Traceback
    ? value
    : typeError(`expected traceback object or None, got '${typeName(value)}'`);
}

/** The entries of a traceback, innermost first. */
function entriesOf(head: Traceback | null): Traceback[] {
  const entries: Traceback[] = [];
  for (let entry = head; entry !== null; entry = entry.next) {
    spend(1);
    entries.push(entry);
  }
  return entries.reverse();
}

const tracebackType: PyType = defineType(
  "traceback",
  () => ({
    "new(tb_next, tb_frame, tb_lasti, tb_lineno)": (next: Value, frame: Value, lasti: Value, line: Value) => {
      if (!(frame instanceof Frame)) typeError(`traceback() argument 'tb_frame' must be frame, not ${typeName(frame)}`);
      return new Traceback(toNext(next), frame, toIndex(lasti), toIndex(line));
    },
    tb_frame: getter((self: Traceback) => self.frame),
    tb_lasti: getter((self: Traceback) => self.lasti ?? self.frame.code.offsetOf(self.frame.site)),
    tb_lineno: getter((self: Traceback) => self.line ?? self.frame.line),
    tb_next: getter(
      (self: Traceback) => self.next,
      (self, value) => {
        const next = toNext(value === undefined ? typeError("can't delete tb_next attribute") : value);
        if (entriesOf(next).includes(self)) valueError("traceback loop detected");
        self.next = next;
      },
    ),
  }),
  { final: true },
);

/** A trace holds the traceback objects made so far, so that each site has only one. A `WeakMap` would slow the collector. */
const MADE = Symbol();
type Trace = Site[] & { [MADE]?: Traceback[] };

function entriesFor(trace: Trace): Traceback[] {
  trace[MADE] ??= [];
  const entries = trace[MADE];
  while (entries.length < trace.length) {
    spend(2);
    chargeList(8);
    const index = entries.length;
    entries.push(
      new Traceback(entries.at(-1) ?? null, new Frame(trace[index]!, () => entries[index + 1]?.frame ?? null)),
    );
  }
  return entries;
}

/** An exception's `__traceback__`. */
export function tracebackOf({ fault }: ExceptionState): Value {
  return (fault && entriesFor(fault.trace).at(-1)) ?? null;
}

/** A copy of a fault's trace that begins with the same traceback objects, for a part of an exception group. */
export function shareTrace(fault: Fault): Site[] {
  const trace: Trace = copyTrace(fault);
  trace[MADE] = entriesFor(fault.trace).slice();
  return trace;
}

/** Sets an exception's `__traceback__`. */
export function setTraceback(exception: Exception, value: Value | undefined): void {
  if (value === undefined) typeError("__traceback__ may not be deleted");
  if (value !== null && !(value instanceof Traceback)) typeError("__traceback__ must be a traceback or None");
  const { payload } = exception;
  if (value === tracebackOf(payload)) return;
  const entries = entriesOf(value);
  chargeList(2 * entries.length);
  const trace: Trace = entries.map(({ frame }) => frame.site);
  trace[MADE] = entries;
  payload.fault = new Fault(exception, payload.fault?.hints, payload.fault?.cause, trace);
}
