// Reads a Lark grammar and those that it imports. An import brings the names asked for, and whatever they need
// under a prefix: `item` of `lists.lark` becomes `lists__item`, which is also its name in the tree.

import { Source, type Span } from "@patois/lexer";
import { fail, GrammarError } from "../../../grammar/error.js";
import { ParseError } from "../../../runtime/index.js";
import type { LoadOptions } from "../../patois/imports.js";
import { LIBRARY } from "../library.js";
import { Definitions } from "./definitions.js";
import { MAX_NESTING, type Qualify, spanOf } from "./expressions.js";
import { parse, type Root } from "./parser.generated.js";

export interface LarkGrammar {
  readonly definitions: Definitions;
  /** The beginning of the grammar's text, for faults that have no better place. */
  readonly span: Span;
}

/** All that one file imports from another. */
interface Request {
  readonly path: readonly string[];
  readonly relative: boolean;
  /** From the name there to the name here. */
  readonly names: Map<string, string>;
  readonly span: Span;
}

/** A file is read once for each way that leads to it, as each gives it another prefix. */
const MAX_IMPORTS = 1000;

/** @throws GrammarError */
export function loadLark(text: string, { file, resolve }: LoadOptions): LarkGrammar {
  let importCount = 0;

  const find = ({ path, relative, span }: Request, from: string | undefined): Source => {
    const name = `${path.join("/")}.lark`;
    const builtIn = LIBRARY.get(path.join("."));
    const found = relative || builtIn === undefined ? resolve?.(name, from) : undefined;
    if (found !== undefined) return new Source(found.text, found.file);
    if (builtIn !== undefined) return new Source(builtIn, `<${name}>`);
    const hints = resolve === undefined ? ["pass a 'resolve' option that reads it"] : [];
    return fail("import-not-found", `cannot find '${name}'`, span, hints);
  };

  const load = (source: Source, qualify: Qualify, importers: readonly (string | undefined)[]): Definitions => {
    const root = parseLark(source);
    const definitions = new Definitions();
    const chain = [...importers, source.file];
    for (const request of requestsOf(root)) {
      const { path, names, span } = request;
      const found = find(request, source.file);
      if (chain.includes(found.file)) fail("import-cycle", `importing '${path.join(".")}' leads back here`, span);
      if (++importCount > MAX_IMPORTS || chain.length > MAX_NESTING) {
        fail(
          "grammar-too-large",
          `imports number more than ${MAX_IMPORTS} or nest more than ${MAX_NESTING} deep`,
          span,
        );
      }
      const inner: Qualify = (name) => qualify(names.get(name) ?? name.replace(/^_?/, `$&${path.join("__")}__`));
      const library = load(found, inner, chain);
      for (const definition of library.neededFor([...names.keys()].map(inner))) definitions.add(definition);
    }
    for (const statement of root.children) {
      if (statement.name === "definition") definitions.define(statement, qualify);
      else if (statement.name === "declare") definitions.declare(statement, qualify);
      else if (statement.name === "ignore" && importers.length === 0) definitions.ignore(statement);
    }
    definitions.bindTerminals();
    return definitions;
  };

  const source = new Source(text, file);
  return { definitions: load(source, (name) => name, []), span: source.span(0) };
}

function parseLark({ text, file }: Source): Root {
  try {
    return parse(text, { file });
  } catch (thrown) {
    throw thrown instanceof ParseError ? new GrammarError(thrown.diagnostics) : thrown;
  }
}

function requestsOf(root: Root): Request[] {
  const requests = new Map<string, Request>();
  for (const statement of root.children) {
    if (statement.name !== "import") continue;
    const { fields } = statement;
    const span = spanOf(statement);
    const path = fields.path.map(({ text }) => text);
    const names = fields.names.length > 0 ? fields.names.map(({ text }) => text) : path.splice(-1);
    if (path.length === 0) fail("bad-import", "this imports nothing", span, [`write '${names[0]}.NAME'`]);
    const request = requests.get(`${path}`) ?? {
      path,
      relative: fields.relative !== undefined,
      names: new Map(),
      span,
    };
    for (const name of names) request.names.set(name, fields.alias?.text ?? name);
    requests.set(`${path}`, request);
  }
  return [...requests.values()];
}
