import type { Source } from "@patois/lexer";
import type { FunctionNode, Name, Node } from "../runtime/ir-nodes.js";
import type { Engine } from "../runtime/realm.js";
import { isStackOverflow } from "../runtime/unwind.js";
import { Code } from "./code.js";
import { Flattener, rejectNesting, type Unit } from "./flatten.js";
import { type InputSource, Inputs } from "./inputs.js";
import { chargeLongPaths } from "./long-paths.js";
import { Scopes } from "./scopes.js";
import { type Survey, survey } from "./survey.js";
import { Writer } from "./writer.js";

export interface Compiled {
  readonly code: Code;
  /** With `inputs`: the names that the host must supply. */
  readonly variables: readonly string[];
}

class Program implements Unit {
  nesting = 0;
  inputs: Inputs | undefined;
  /** The function being written, for the place of an error. */
  current: Writer | undefined;
  private surveys: Map<FunctionNode | undefined, Survey> | undefined;

  constructor(private readonly root: Node) {}

  facts(node: FunctionNode | undefined): Survey {
    this.surveys ??= survey(this.root);
    return this.surveys.get(node)!;
  }

  compileFunction(node: FunctionNode, outer: Writer, outerScopes: Scopes): Code {
    const { params, options } = node;
    const name = options.name ?? "<anonymous>";
    const site = { ...outer.site(), name };
    const code = new Code(outer.code.engine, name, params.length, options.adapted ? -1 : params.length, site);
    code.generator = options.generator ?? false;
    code.info = options.info;
    outer.code.hasFunctions = true;

    const facts = this.facts(node);
    const out = new Writer(code, outer.source);
    const scopes = new Scopes(out, outerScopes, () => facts, this.inputs);
    const locals = new Set<Name>([...(options.locals ?? []), ...facts.defined]);
    for (const param of params) locals.delete(param);
    const parameters = params.map((param) => out.variable(param));
    scopes.enter(
      parameters,
      [...locals].map((local) => out.variable(local)),
    );
    this.current = out;
    new Flattener(this, out, scopes).emit(node.body, "return");
    chargeLongPaths(code, true);
    this.current = outer;
    return code;
  }
}

/**
 * Compiles a program to a function of no arguments. Given `inputs`, the function takes one instead, from
 * which they read the program's free variables.
 */
export function compileProgram(root: Node, source: Source, engine: Engine, inputs?: InputSource): Compiled {
  const program = new Program(root);
  const params = inputs === undefined ? 0 : 1;
  const site = { start: 0, end: source.text.length, source, name: undefined };
  const code = new Code(engine, undefined, params, params, site);
  const out = new Writer(code, source);
  const record = inputs && out.temporary();
  program.inputs = inputs && new Inputs(code, inputs);
  program.current = out;
  try {
    const scopes = new Scopes(out, undefined, () => program.facts(undefined), program.inputs);
    new Flattener(program, out, scopes).emit(root, "return");
    chargeLongPaths(code, false);
  } catch (error) {
    if (isStackOverflow(error)) rejectNesting(program.current);
    throw error;
  }
  return { code, variables: program.inputs?.finish(record!, engine.globals) ?? [] };
}
