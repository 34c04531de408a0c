// The built-ins that face the outside.

import { finish, strings, type Task, type Value } from "../../../index.js";
import { type StreamName, standardStreams } from "../host/streams.js";
import { importByName } from "../importer/builtin.js";
import { loadedModules } from "../importer/state.js";
import { open } from "../io/open.js";
import { plainStream } from "../io/stream.js";
import { TextStream } from "../io/text.js";
import {
  callMethod,
  EOFError,
  type Members,
  RuntimeError,
  raise,
  SystemExit,
  str,
  toText,
  truthy,
  typeError,
  typeName,
  unwrap,
} from "../kernel/index.js";
import { Module } from "../types/module.js";

/** What `sys` has under that name now. Until it is imported, nothing can have replaced it. */
function currentStream(name: StreamName): Value {
  const sys = loadedModules().get("sys");
  if (!(sys instanceof Module)) return standardStreams()[name];
  const stream = sys.dict.get(name);
  return stream === undefined ? raise(RuntimeError, `lost sys.${name}`) : stream;
}

function separator(value: Value, name: string, usual: string): string {
  const text = value === null ? usual : unwrap(value);
  return typeof text === "string" ? text : typeError(`${name} must be None or a string, not ${typeName(value)}`);
}

function write(stream: Value, text: string): void {
  const state = plainStream(stream);
  if (state?.writeText === undefined) callMethod(stream, "write", text);
  else state.writeText(text);
}

function print(values: Value[], sep: Value = null, end: Value = null, file: Value = null, flush: Value = false): null {
  const stream = file === null ? currentStream("stdout") : file;
  if (stream === null) return null;
  const [between, last] = [separator(sep, "sep", " "), separator(end, "end", "\n")];
  const state = plainStream(stream);
  const sink = state instanceof TextStream ? state.sink : undefined;
  if (sink !== undefined) {
    let pending = "";
    for (let i = 0; i < values.length; i++) {
      const value = values[i] as Value;
      if (i > 0) pending = strings.concat(pending, between);
      // An object's `__str__` may print or raise, and what came before it must be out by then.
      if (typeof value === "object" && pending !== "") {
        sink(pending);
        pending = "";
      }
      pending = strings.concat(pending, str(value));
    }
    sink(pending + last);
    return null;
  }
  for (let i = 0; i < values.length; i++) {
    if (i > 0) write(stream, between);
    write(stream, str(values[i] as Value));
  }
  write(stream, last);
  if (truthy(flush)) callMethod(stream, "flush");
  return null;
}

function* input(prompt?: Value): Task {
  if (prompt !== undefined) print([prompt], null, "");
  const stream = currentStream("stdin");
  const state = plainStream(stream);
  yield* state?.wait(1) ?? [];
  const read =
    state instanceof TextStream ? state.read(Number.POSITIVE_INFINITY, true) : callMethod(stream, "readline");
  const line = toText(read, "the result of readline()");
  if (line === "") raise(EOFError, "EOF when reading a line");
  return line.endsWith("\n") ? line.slice(0, -1) : line;
}

export function exit(code: Value = null): never {
  if (code === null) raise(SystemExit);
  raise(SystemExit, code);
}

export function consoleFunctions(): Members {
  return {
    "print(*values, sep=, end=, file=, flush=)": print,
    "input(prompt=, /)": { run: (prompt?: Value) => finish(input(prompt)), task: input },
    "exit(code=)": exit,
    "quit(code=)": exit,
    open,
    "__import__(name, globals=, locals=, fromlist=, level=)": importByName,
  };
}
