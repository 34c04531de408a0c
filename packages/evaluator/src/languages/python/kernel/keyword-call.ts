// Calls with keywords, which are matched to parameters once for each place in the program.
//
// `f(a, key=b)` is compiled as `site(f, a, b)`, a positional call of a `KeywordCall` that knows the names. At first that
// passes a `Keywords` on through `adapt`. Once it is hot, it generates an entry that tests for the callees which it has
// seen, and calls each with the arguments already in order.

import { Closure, directMask, type EntryWriter, generateEntry, type Snippet, type Value } from "../../../index.js";
import { Builtin } from "./builtin.js";
import { apply, BoundMethod, Detached } from "./call.js";
import { charged, enterPlaced, firstOf, placeSnippets, type Shortcut } from "./entries.js";
import { BaseException } from "./errors.js";
import { Forwarder, HOT_CALLS } from "./forwarder.js";
import { infoOf } from "./function.js";
import { initialising } from "./instantiate.js";
import { Keywords } from "./signature.js";
import { PyType } from "./type.js";

const MAX_CALLEES = 4;
/** `adapt` charges for unwrapping a callee more often than this. */
const MAX_UNWRAPPINGS = 2;

export class KeywordCall extends Forwarder {
  private calls = 0;
  private readonly callees: Value[] = [];

  constructor(readonly names: readonly string[]) {
    super();
    this.direct = 0;
    this.entry = (...args) => apply(this, args);
  }

  override forward(args: Value[]): Value {
    const { names } = this;
    if (++this.calls % HOT_CALLS === 0 && this.callees.length < MAX_CALLEES) this.learn(args[0]!, args.length);
    args.push(new Keywords(names, args.splice(-names.length)));
    return args.shift()!;
  }

  private learn(latest: Value, count: number): void {
    const direct = directMask(count, count);
    if (direct === 0) return;
    this.callees.push(latest);
    const entry = generateEntry(count, (writer) => {
      const [callee, ...args] = writer.params;
      const shortcuts = this.callees.flatMap((known) => this.shortcut(writer, known, callee!, args, 0) ?? []);
      return shortcuts.length === 0
        ? undefined
        : firstOf(writer, shortcuts, writer.js`${apply}(this,[${writer.params}])`);
    });
    if (entry === undefined) return;
    this.entry = entry;
    this.direct = direct;
  }

  /** The quick way to call `callee` for as long as it is like `known`. */
  private shortcut(
    writer: EntryWriter,
    known: Value,
    callee: Snippet,
    args: Snippet[],
    hops: number,
  ): Shortcut | undefined {
    const { js } = writer;
    const guarded = (guard: Snippet, inner: Shortcut | undefined): Shortcut | undefined =>
      inner && { guards: [guard, ...inner.guards], call: inner.call };
    const through = (guard: Snippet, inner: Value, target: Snippet, passed: Snippet[]): Shortcut | undefined =>
      hops < MAX_UNWRAPPINGS ? guarded(guard, this.shortcut(writer, inner, target, passed, hops + 1)) : undefined;
    if (known instanceof Closure && known.info !== undefined) {
      const placed = placeSnippets(writer, infoOf(known), args, this.names);
      return guarded(js`${callee}?.entry===${known.entry}`, placed && enterPlaced(writer, callee, known, placed));
    }
    // A subclass with an `apply` of its own, such as a `partial`, does not go through `run`.
    if (known instanceof Builtin && known.apply === Builtin.prototype.apply)
      return guarded(js`${callee}===${known}`, this.runBuiltin(writer, known, args));
    if (known instanceof BoundMethod)
      return through(js`${callee} instanceof ${BoundMethod}`, known.func, js`${callee}.func`, [
        js`${callee}.self`,
        ...args,
      ]);
    if (known instanceof Detached)
      return through(js`${callee} instanceof ${Detached}`, known.target, js`${callee}.target`, args.slice(1));
    if (!(known instanceof PyType)) return undefined;
    const { init, construct } = known;
    if (!known.isHeap && construct instanceof Builtin)
      return guarded(js`${callee}===${known}`, this.runBuiltin(writer, construct, args));
    if (init === undefined || known.layout === BaseException) return undefined;
    const instance = writer.variable();
    const inner = this.shortcut(writer, init, js`${init}`, [instance, ...args], 0);
    const made = inner && { guards: inner.guards, call: initialising(writer, known, instance, inner.call) };
    return guarded(js`${callee}===${known}&&${known}.init===${init}`, made);
  }

  private runBuiltin(writer: EntryWriter, { signature, run }: Builtin, args: Snippet[]): Shortcut | undefined {
    const { js } = writer;
    const placed = placeSnippets(writer, signature, args, this.names);
    if (placed === undefined || placed.positional.slice(0, signature.required).includes(undefined)) return undefined;
    if (signature.requiredKeywords.some((name) => !this.names.includes(name))) return undefined;
    const values = [
      ...placed.positional,
      ...(signature.hasRest ? [placed.rest] : []),
      ...placed.keywordOnly,
      ...(signature.hasKwargs ? [placed.kwargs] : []),
    ].map((value) => value ?? js`void 0`);
    return { guards: [], call: charged(writer, placed.steps + Number(signature.hasKwargs), js`${run}(${values})`) };
  }
}
