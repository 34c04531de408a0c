// What `compile` gives: a parsed text, which is lowered for the variables that it is run with.

import { PatoisError } from "@patois/lexer";
import { parse, type Root } from "@patois/parser/python";
import { allocate, type Callable, currentRealm, spend, type Value } from "../../../index.js";
import {
  apply,
  Dict,
  type Exception,
  exceptionTypes,
  faultFor,
  PySyntaxError,
  Tuple,
  toText,
  typeError,
  unwrap,
  valueError,
} from "../kernel/index.js";
import { CodeObject } from "./code-object.js";
import { compiler } from "./compiler.js";
import { noteNamespace } from "./frame.js";

/** What parsing or compiling costs, for each character of the text. */
const STEPS_PER_CHARACTER = 8;
const BYTES_PER_CHARACTER = 64;

/** Charges for a stage of compilation, and runs it. */
function compiling<Result>(text: string, file: string, stage: () => Result): Result {
  spend(STEPS_PER_CHARACTER * text.length);
  allocate(1024 + BYTES_PER_CHARACTER * text.length);
  return raisingSyntaxErrors(text, file, stage);
}

/** Runs a stage of compilation, whose errors the guest may catch. */
export function raisingSyntaxErrors<Result>(text: string, file: string, stage: () => Result): Result {
  try {
    return stage();
  } catch (error) {
    if (!(error instanceof PatoisError)) throw error;
    const { message, span } = error.diagnostics[0]!;
    const [, name, rest] = /^(?:(\w+Error): )?(.*)$/s.exec(message)!;
    const position = (offset: number): [line: number, column: number] => {
      const lines = text.slice(0, offset).split("\n");
      return [lines.length, [...lines.at(-1)!].length + 1];
    };
    const [line, column] = position(span.start);
    const details = new Tuple([file, line, column, text.split(/(?<=\n)/)[line - 1] ?? "", ...position(span.end)]);
    throw faultFor(apply(exceptionTypes.get(name ?? "") ?? PySyntaxError, [rest!, details]) as Exception);
  }
}

/** The code that `compile` gives. */
export class Code extends CodeObject {
  constructor(
    readonly tree: Root,
    readonly file: string,
    private readonly echoes: boolean,
  ) {
    super(tree.source);
  }

  /** Raises the errors that only lowering finds, which are those of scope. */
  check(): void {
    const globals = new Dict();
    compiling(this.tree.source.text, this.file, () => compiler.lowerDynamic(this.tree, globals, globals, this.echoes));
  }

  /** As a function of no arguments. */
  load(globals: Dict, locals: Value): Callable {
    const { tree } = this;
    noteNamespace(tree.source, globals, locals);
    return compiling(tree.source.text, this.file, () => {
      const program = compiler.lowerDynamic(tree, globals, locals, this.echoes);
      return currentRealm().load(program, tree.source, { charged: true });
    });
  }
}

/** `caller` is the built-in that was given these arguments. */
export function compileSource(source: Value, filename: Value, mode: Value, caller: "eval" | "exec" | "compile"): Code {
  const given = unwrap(source);
  if (typeof given !== "string")
    typeError(`${caller}() arg 1 must be a string, bytes or ${caller === "compile" ? "AST" : "code"} object`);
  if (mode !== "eval" && mode !== "exec" && mode !== "single")
    valueError("compile() mode must be 'exec', 'eval' or 'single'");
  const file = toText(filename, "compile() argument 'filename'");
  const text = caller === "eval" ? given.replace(/^[ \t]+/, "") : given;
  const tree = compiling(text, file, () => parse(text, { file, start: mode === "eval" ? "eval" : "module" }));
  return new Code(tree, file, mode === "single");
}
