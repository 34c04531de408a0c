import type { Source } from "@patois/lexer";
import type { Site } from "../runtime/fault.js";
import { Globals } from "../runtime/globals.js";
import type { FunctionNode, Name, Node } from "../runtime/ir-nodes.js";
import { unmetered } from "../runtime/meter/runs.js";
import type { Engine } from "../runtime/realm.js";
import { isStackOverflow } from "../runtime/unwind.js";
import { Code, ExternalGlobals } from "./code.js";
import { Flattener, rejectNesting, type Unit } from "./flatten.js";
import { type InputSource, Inputs } from "./inputs.js";
import { chargeLongPaths } from "./long-paths.js";
import { optimise } from "./optimise.js";
import { Scopes } from "./scopes.js";
import { type Survey, survey } from "./survey.js";
import { type Setting, Writer } from "./writer.js";

export interface Compiled {
  readonly code: Code;
  /** With `inputs`: the names that the host must supply. */
  readonly variables: readonly string[];
}

const NO_FACTS: Survey = { outer: undefined, defined: new Set(), writtenInside: new Set(), unbound: new Set() };

class Program implements Unit {
  nesting = 0;
  inputs: Inputs | undefined = undefined;
  /** The function being written, for the place of an error. */
  current: Writer | undefined = undefined;
  private surveys: Map<FunctionNode | undefined, Survey> | undefined = undefined;

  constructor(
    private readonly root: Node,
    private readonly setting: Setting,
  ) {}

  facts(node: FunctionNode | undefined): Survey {
    this.surveys ??= survey(this.root);
    return this.surveys.get(node)!;
  }

  compileFunction(node: FunctionNode, outer: Writer, outerScopes: Scopes): Code {
    outer.code.hasFunctions = true;
    const { start, end, source, info } = outer.site();
    const code = this.compileAt(
      { start, end, source, name: node.options.name ?? "<anonymous>", info },
      node,
      outerScopes,
    );
    this.current = outer;
    return code;
  }

  compileAt(site: Site, node: FunctionNode, outerScopes?: Scopes): Code {
    const { params, body, options } = node;
    const { setting } = this;
    if (typeof body === "function" && setting.globals instanceof Globals)
      return compileAlone(site, node, body(), setting, options.captures && outerScopes);
    const code = new Code(site.name, params.length, options.adapted ? -1 : params.length, site);
    code.generator = options.generator ?? false;
    code.info = options.info;
    if (typeof body === "function") {
      code.deferred = defer(site, node, body, setting);
      if (options.captures !== undefined)
        new Scopes(new Writer(code, setting), outerScopes, () => NO_FACTS, undefined).capture(options.captures);
      return code;
    }

    const facts = this.facts(node);
    const out = new Writer(code, setting);
    const scopes = new Scopes(out, outerScopes, () => facts, this.inputs);
    if (options.captures !== undefined) scopes.capture(options.captures);
    const locals = new Set<Name>([...(options.locals ?? []), ...facts.defined]);
    for (const param of params) locals.delete(param);
    const parameters = params.map((param) => out.variable(param));
    scopes.enter(
      parameters,
      [...locals].map((local) => out.variable(local)),
    );
    this.current = out;
    new Flattener(this, out, scopes).emit(body, "return");
    chargeLongPaths(code, true);
    return code;
  }
}

/** Compiles a function whose body was deferred, and so was not surveyed with the rest of its program. */
function compileAlone(site: Site, header: FunctionNode, body: Node, setting: Setting, outer?: Scopes): Code {
  const node: FunctionNode = { kind: "function", at: header.at, params: header.params, body, options: header.options };
  return new Program(node, setting).compileAt(site, node, outer);
}

/** Stands for the function around a deferred one, which was finished long ago, with the variables that it captured. */
function surroundings(site: Site, captures: readonly Name[], setting: Setting): Scopes {
  const out = new Writer(new Code(undefined, 0, 0, site), setting);
  const scopes = new Scopes(out, undefined, () => NO_FACTS, undefined);
  scopes.enter(captures.map((name) => out.variable(name)));
  return scopes;
}

function defer(site: Site, header: FunctionNode, body: () => Node, setting: Setting): Code["deferred"] {
  const { captures } = header.options;
  let compiled: Code | undefined;
  return (engine) => {
    compiled ??= forAll(engine, () =>
      compileAlone(site, header, body(), setting, captures && surroundings(site, captures, setting)),
    );
    return compiled;
  };
}

/** Compiles code that sandboxes will share. It is not metered, or else the first sandbox would pay more than the rest. */
function forAll(engine: Engine, compile: () => Code): Code {
  return unmetered(engine, () => {
    const code = compile();
    optimise(code, engine);
    return code;
  });
}

/**
 * Compiles a program to a function of no arguments. Given `inputs`, the function takes one instead, from
 * which they read the program's free variables.
 */
export function compileProgram(root: Node, setting: Setting, inputs?: InputSource): Compiled {
  const { source } = setting;
  const program = new Program(root, setting);
  const params = inputs === undefined ? 0 : 1;
  const code = new Code(undefined, params, params, { start: 0, end: source.text.length, source, name: undefined });
  const out = new Writer(code, setting);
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
  return { code, variables: program.inputs?.finish(record!, setting.globals as Globals) ?? [] };
}

/** Compiles a program that any sandbox of the engine's language can link. */
export function compileShared(lower: () => readonly [Node, Source], engine: Engine): Code {
  return forAll(engine, () => {
    const [root, source] = lower();
    return compileProgram(root, { source, semantics: engine.semantics, globals: new ExternalGlobals() }).code;
  });
}
