// Reading a compiled program's variables from the host's object.
//
// Only own enumerable fields count, but one call of `propertyIsEnumerable` costs
// more than a whole formula such as `price * count`. A `for…in` loop is much
// cheaper, because V8 caches the keys with the object's shape.
//
// So each hot program gets a generated `for…in` loop of its own, whose inline
// caches see only that program's objects and names. The generated function ends
// by calling the program, so V8 can inline the call and avoid allocating the
// array of values.

import type { InputSource } from "../code/inputs.js";
import { interned } from "../js/emit.js";
import type { Closure } from "../runtime/closure.js";
import { fail } from "../runtime/fault.js";
import { hostFault } from "../runtime/host-fault.js";
import { ownField } from "../runtime/host-record.js";
import { spend } from "../runtime/meter/steps.js";
import { twinsMessage } from "../runtime/names.js";
import { type Native, native } from "../runtime/native.js";
import type { Task } from "../runtime/task.js";
import { Cell, type Value } from "../runtime/value.js";
import type { WalkInputs } from "../walk/walk.js";
import { AsyncRun } from "./async-run.js";
import type { Exposure } from "./exposure.js";

/** Past this many keys or variables, asking for each variable is quicker than going through the keys. */
const MAX_KEYS = 32;

type Call = (record: object) => Value;
type Field = (record: object, name: string) => unknown;
type Fold = (name: string) => string;

let serial = 0;

function unlistedField(record: object, name: string): unknown {
  return Object.hasOwn(record, name) ? ownField(record, name) : undefined;
}

/** Falls back on the exposed getters and methods of the object's class. */
function withMembers(field: Field, exposure: Exposure | undefined): Field {
  if (exposure === undefined) return field;
  return (record, name) => {
    const own = field(record, name);
    return own === undefined ? exposure.read(record, name) : own;
  };
}

/** Finds a field by the folded form of its name. */
function withFolding(field: Field, exposure: Exposure | undefined, fold: Fold): Field {
  return (record, name) => {
    const keys = [...keysOf(record), ...(exposure?.names(record) ?? [])];
    const wanted = fold(name);
    spend(keys.length / 4);
    const [first, second] = new Set(keys.filter((key) => fold(key) === wanted));
    if (second !== undefined) fail(twinsMessage(first!, second));
    return first === undefined ? undefined : field(record, first);
  };
}

function keysOf(record: object): string[] {
  try {
    return Object.keys(record);
  } catch (error) {
    throw hostFault(error);
  }
}

export class InputReader implements InputSource {
  private reader: Native | undefined = undefined;
  /** The object of the call in progress. */
  private readonly current = new Cell();
  private readonly names: string[] = [];
  private scan: Call | undefined = undefined;
  /** The objects of the calls that can wait, which may overlap. */
  private waiting: WeakMap<AsyncRun, object> | undefined = undefined;
  private readonly field: Field;
  private readonly unlisted: Field;

  constructor(
    private readonly toGuest: (value: unknown) => Value,
    exposure: Exposure | undefined,
    private readonly fold?: Fold,
  ) {
    const field = withMembers(ownField, exposure);
    this.field = fold === undefined ? field : withFolding(field, exposure, fold);
    this.unlisted = withMembers(unlistedField, exposure);
  }

  get read(): Native {
    const { toGuest } = this;
    this.reader ??= native("input", (fields: unknown[], index: number, global: Cell): Value => {
      const value = fields[index];
      return (value === undefined ? global.value : toGuest(value)) as Value;
    });
    return this.reader;
  }

  add(name: string): number {
    return this.names.push(name) - 1;
  }

  offered(): string[] {
    return Object.keys(this.current.value ?? this.waiting?.get(AsyncRun.current()!) ?? {});
  }

  /** Runs `program`, whose one argument is the list of the host's values for its variables. */
  call(program: Closure, record: object): Value {
    return this.scan === undefined ? this.ask(program, record) : this.scan(record);
  }

  /** The inputs for one walk of a program that reads `names`. */
  forWalk(names: readonly string[], record: object): WalkInputs {
    return { names, fields: this.fieldsOf(record, names), record, toGuest: this.toGuest };
  }

  private fieldsOf(record: object, names: readonly string[]): unknown[] {
    // The result of `map` would change its kind of elements as it met numbers and others, which is slow in V8.
    const fields: unknown[] = names.slice();
    for (let i = 0; i < names.length; i++) fields[i] = this.field(record, names[i]!);
    return fields;
  }

  /** Like `call`, but as a task, for an asynchronous run. */
  *task(program: Closure, record: object): Task {
    this.waiting ??= new WeakMap();
    this.waiting.set(AsyncRun.current()!, record);
    return yield { call: program, args: [this.fieldsOf(record, this.names)] };
  }

  /** The general path: reads each variable from the object separately, then runs the program. */
  private ask(program: Closure, record: object): Value {
    const fields = this.fieldsOf(record, this.names);
    const outer = this.current.value;
    this.current.value = record;
    try {
      if (program.direct !== 0) return program.entry(fields);
      const result = program.apply([fields]);
      if (program.direct !== 0) this.specialise(program, fields.filter((field) => field !== undefined).length);
      return result;
    } finally {
      this.current.value = outer;
    }
  }

  /**
   * Generates the `for…in` reader, once the program has been compiled to JavaScript. Its loop stops when it has met
   * `expected` names, but every 16th goes to the end, to notice an object with too many keys. An object with no
   * prototype is a hash table, whose keys are slow to list. As in all generated code, the names come from a table.
   */
  private specialise(program: Closure, expected: number): void {
    const { names } = this;
    if (names.length === 0 || names.length > MAX_KEYS || this.fold !== undefined) return;
    const each = (write: (i: number) => string): string => names.map((_, i) => write(i)).join("");
    // The trailing `undefined` gives the array generic elements from the start, so V8 never has to change its elements
    // kind.
    const body = `"use strict";/*${serial++}*/const current=c,program=p,entry=p.entry;${each((i) => `const k${i}=k[${i}];`)}
    let turn=0;
    return function(record){
      if(!(record instanceof Object))return ask(record,false);
      let left=(turn=turn+1&15)===1?0:${expected},keys=0${each((i) => `,own${i}=false,v${i}`)};
      try{
        for(const key in record){
          if(++keys>${MAX_KEYS})break;
          ${each((i) => `if(key===k${i})own${i}=Object.prototype.hasOwnProperty.call(record,key);else `)}continue;
          if(--left===0)break;
        }
        if(keys<=${MAX_KEYS}){${each((i) => `v${i}=own${i}?record[k${i}]:unlisted(record,k${i});`)}}
      }catch(error){throw fault(error)}
      if(keys>${MAX_KEYS})return ask(record,true);
      const outer=current.value;
      current.value=record;
      try{return entry.call(program,[${each((i) => `v${i},`)}undefined])}finally{current.value=outer}
    }`;
    const ask = (record: object, givesUp: boolean): Value => {
      if (givesUp) this.scan = undefined;
      return this.ask(program, record);
    };
    const make = new Function("k", "c", "p", "unlisted", "ask", "fault", body);
    this.scan = make(names.map(interned), this.current, program, this.unlisted, ask, hostFault) as Call;
  }
}
