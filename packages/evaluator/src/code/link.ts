// Linking: from linear code, which any number of sandboxes may run, to one sandbox's functions.
//
// Linear code never changes once it is compiled. All that running it changes or builds, such as call counts, frames
// and generated JavaScript, is kept in a `LinkedCode`. The back ends pass each object that they embed through the
// linker, so running code holds its sandbox's cells and constants directly and pays nothing for the sharing.

import type { Entry } from "../runtime/callable.js";
import type { Closure } from "../runtime/closure.js";
import type { Site } from "../runtime/fault.js";
import type { FunctionCode } from "../runtime/function-code.js";
import { Native } from "../runtime/native.js";
import type { Engine, Linkage } from "../runtime/realm.js";
import type { Value } from "../runtime/value.js";
import { Code, ExternalCell } from "./code.js";

/** Links one program into one sandbox. Only a shared program has a `linkage`. */
export class Linker {
  /** Both back ends must embed the same objects, since a function can move from one to the other. */
  private linked: Map<object, Value> | undefined = undefined;

  constructor(
    readonly engine: Engine,
    private readonly linkage?: Linkage,
  ) {}

  /** Whether the program is one that sandboxes share, as a library's module is. */
  get isShared(): boolean {
    return this.linkage !== undefined;
  }

  get hasShortLoops(): boolean {
    return this.linkage?.hasShortLoops === true;
  }

  /** What a back end embeds in place of something that linear code refers to. */
  link(original: unknown): unknown {
    if (typeof original !== "object" || original === null) return original;
    const isFunction = original instanceof Code;
    if (!isFunction && (this.linkage === undefined || original instanceof Native)) return original;
    if (original instanceof ExternalCell) return this.linkage!.cell(original.name);
    this.linked ??= new Map();
    let linked = this.linked.get(original);
    if (linked === undefined) {
      linked = isFunction ? new LinkedCode(original, this) : this.linkage!.constant(original);
      this.linked.set(original, linked);
    }
    return linked;
  }

  info({ info }: Code): unknown {
    return this.linkage === undefined || info === undefined ? info : this.linkage.info(info);
  }
}

function notCompiled(): never {
  throw new Error("internal error: a function was entered before it was compiled");
}

/** One function, or a program's top level, in one sandbox. */
export class LinkedCode implements FunctionCode {
  readonly engine: Engine;
  readonly name: string | undefined;
  readonly paramCount: number;
  readonly arity: number;
  readonly site: Site;
  readonly captures: Code["captures"];
  readonly generator: boolean;

  direct = 0;
  entry: Entry = notCompiled;
  exact: Entry | undefined = undefined;
  returnsFaults = false;
  tier: "cold" | "js" | "vm" = "cold";
  coldCalls = -1;
  /** Reserved for the VM, which declares its type. Making the field here gives every instance the same shape in V8. */
  bytecode: undefined = undefined;
  private ownInfo: unknown = undefined;

  constructor(
    private code: Code,
    readonly linker: Linker,
  ) {
    this.engine = linker.engine;
    this.name = code.name;
    this.paramCount = code.paramCount;
    this.arity = code.arity;
    this.site = code.site;
    this.captures = code.captures;
    this.generator = code.generator;
  }

  /** The instructions. A deferred function is compiled now, unless some sandbox has called it already. */
  get linear(): Code {
    if (this.code.deferred !== undefined) this.code = this.code.deferred(this.engine);
    return this.code;
  }

  get info(): unknown {
    this.ownInfo ??= this.linker.info(this.code);
    return this.ownInfo;
  }

  get hasLoop(): boolean {
    return this.linear.hasLoop;
  }

  get frameBytes(): number {
    return 160 + 8 * this.linear.slotCount;
  }
}

/** The code behind a closure, for a back end to translate. */
export function linkedCodeOf({ code }: Closure): LinkedCode {
  if (code instanceof LinkedCode) return code;
  throw new Error("internal error: a closure has no linear code");
}
