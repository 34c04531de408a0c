// Reading a compiled program's variables from the host's object.
//
// Only own enumerable fields count, and asking that of one field costs more than
// most formulas do. A `for…in` loop gets the answer for all of them from the
// object's shape. So a hot program is given such a loop of its own, in which the
// engine sees only that program's objects and names. It ends by calling the
// program, so the engine can make one piece of the two and drop the list between.

import type { InputSource } from "../code/inputs.js";
import { interned } from "../js/emit.js";
import type { Closure } from "../runtime/closure.js";
import { ownField } from "../runtime/host-record.js";
import { type Native, native } from "../runtime/native.js";
import type { Cell, Value } from "../runtime/value.js";

/** Past this many keys or variables, asking for each variable is quicker than going through the keys. */
const MAX_KEYS = 32;

type Call = (record: object) => Value;

let serial = 0;

function unlistedField(record: object, name: string): unknown {
  return Object.hasOwn(record, name) ? ownField(record, name) : undefined;
}

/**
 * Calls `program` with an object's fields, or `giveUp` with an object that has too many keys.
 * As in all generated code, the names come from a table and are never spelt out.
 */
function generateScan(names: readonly string[], program: Closure, giveUp: Call): Call {
  const each = (write: (i: number) => string): string => names.map((_, i) => write(i)).join("");
  // The list ends in `undefined` so that the engine does not convert it as different kinds of value come in.
  const body = `"use strict";/*${serial++}*/const program=p,entry=p.entry;${each((i) => `const k${i}=k[${i}];`)}
    return function(record){
      let keys=0${each((i) => `,own${i}=false`)};
      for(const key in record){
        if(++keys>${MAX_KEYS})return giveUp(record);
        ${each((i) => `if(key===k${i})own${i}=Object.prototype.hasOwnProperty.call(record,key);else `)};
      }
      return entry.call(program,[${each((i) => `own${i}?record[k${i}]:unlisted(record,k${i}),`)}undefined])
    }`;
  return new Function("k", "p", "unlisted", "giveUp", body)(
    names.map(interned),
    program,
    unlistedField,
    giveUp,
  ) as Call;
}

export class InputReader implements InputSource {
  readonly read: Native;
  /** The object of the call in progress. */
  private record: object | undefined = undefined;
  private readonly names: string[] = [];
  private scan: Call | undefined = undefined;

  constructor(toGuest: (value: unknown) => Value) {
    this.read = native("input", (fields: unknown[], index: number, global: Cell): Value => {
      const value = fields[index];
      return (value === undefined ? global.value : toGuest(value)) as Value;
    });
  }

  add(name: string): number {
    return this.names.push(name) - 1;
  }

  offered(): string[] {
    return Object.keys(this.record ?? {});
  }

  /** Runs `program`, whose one argument is the list of the host's values for its variables. */
  call(program: Closure, record: object): Value {
    const outer = this.record;
    this.record = record;
    try {
      // An object with no prototype is a hash table, whose keys are slow to list.
      return this.scan !== undefined && record instanceof Object ? this.scan(record) : this.ask(program, record);
    } finally {
      this.record = outer;
    }
  }

  /** Asks for each variable in turn. */
  private ask(program: Closure, record: object): Value {
    const fields = this.names.map((name) => ownField(record, name));
    if (program.direct !== 0) return program.entry(fields);
    const result = program.apply([fields]);
    if (program.direct !== 0) this.specialise(program);
    return result;
  }

  /** For when the program itself has become JavaScript. */
  private specialise(program: Closure): void {
    if (this.names.length === 0 || this.names.length > MAX_KEYS) return;
    this.scan = generateScan(this.names, program, (record) => {
      this.scan = undefined;
      return this.ask(program, record);
    });
  }
}
