export { ir } from "./ir/builders.js";
export { type Lower, type Lowerings, lowerTree } from "./ir/lower-tree.js";
export { callStack } from "./js/call-stack.js";
export { type EntryWriter, generateEntry } from "./js/entries.js";
export { type Decimal, type DecimalContext, decimals } from "./numbers/decimal/index.js";
export { type Float, type Integer, type Numeric, numbers } from "./numbers/tower.js";
export { Callable, directMask, invoke } from "./runtime/callable.js";
export { Closure } from "./runtime/closure.js";
export { Coroutine, type Stepper } from "./runtime/coroutine.js";
export { Counter } from "./runtime/counter.js";
export { Fault, fail } from "./runtime/fault.js";
export type { HostPromise, PromiseModel } from "./runtime/host-promise.js";
export { GuestRecord, HostRecord, type Members } from "./runtime/host-record.js";
export type { Name, Node } from "./runtime/ir-nodes.js";
export type { Library, LibraryMeter, LibraryNatives } from "./runtime/library.js";
export { chargeList } from "./runtime/meter/lists.js";
export { allocate } from "./runtime/meter/memory.js";
export { canWait, currentRealm, currentRun } from "./runtime/meter/runs.js";
export { spend } from "./runtime/meter/steps.js";
export { type FastPath, type Inline, type Native, native, type Snippet, type Specialise } from "./runtime/native.js";
export type { Linkage, Realm, SharedProgram } from "./runtime/realm.js";
export { finish, type Task } from "./runtime/task.js";
export { Cell, type Value } from "./runtime/value.js";
export type { FileContents, FileInfo, OpenFile, Volume } from "./runtime/volume.js";
export type { Analysis } from "./sandbox/analysis.js";
export { type CallFrame, LimitError, type Report, RuntimeError } from "./sandbox/errors.js";
export {
  createSandbox,
  defineLanguage,
  type Language,
  type LanguageDefinition,
  type Purpose,
  type ReplStyle,
} from "./sandbox/language.js";
export type {
  AsyncRunOptions,
  Backend,
  CompiledProgram,
  CompileOptions,
  LimitOptions,
  RunOptions,
  Sandbox,
  SandboxOptions,
} from "./sandbox/options.js";
export { formatValue } from "./values/format.js";
export { strings } from "./values/strings/code-points.js";
export { chargeKeys, Table } from "./values/table.js";
