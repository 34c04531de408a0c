// Decides what each document is, and builds the parsers that the project's configuration asks for.

import { basename, dirname, isAbsolute, join } from "node:path";
import type { Diagnostic } from "@patois/lexer";
import { createParser, type GrammarOptions, type Parser } from "@patois/parser";
import { createAntlrParser } from "@patois/parser/antlr";
import { createLarkParser } from "@patois/parser/lark";
import { allowingLexers } from "../grammars/lexer-grammar.js";
import { withLineFeeds } from "../io/decode.js";
import { diagnosticsOf } from "../io/report.js";
import { isGrammarFile, languageByExtension, type NotationName, notationByExtension } from "../languages/choose.js";
import {
  CONFIGURATION_FILE,
  type Configuration,
  type Mapping,
  mappingFor,
  readConfiguration,
} from "../languages/configuration.js";
import { BUILT_IN } from "./built-in.js";
import { importsThrough, type Read } from "./files.js";
import { Memo } from "./memo.js";
import { OpenProgram } from "./program.js";
import { type Syntax, syntaxOf } from "./syntax.js";

export type Role =
  | { readonly kind: NotationName | "configuration" | "unknown" }
  | { readonly kind: "program"; readonly program: OpenProgram }
  | { readonly kind: "broken-grammar"; readonly grammar: string; readonly errors: readonly Diagnostic[] };

export interface Built {
  readonly parser?: Parser;
  readonly diagnostics: readonly Diagnostic[];
}

const BUILDERS: Readonly<Record<NotationName, typeof createParser>> = {
  patois: createParser,
  lark: createLarkParser,
  antlr: allowingLexers(createAntlrParser),
};

export class Project {
  readonly #configurations = new Memo<Configuration | undefined>();
  readonly #grammars = new Memo<Built>();
  readonly #syntaxes = new WeakMap<Mapping, Syntax>();
  readonly #programs = new Map<string, OpenProgram>();

  /** What a document is. Its name decides; the editor's `languageId` is used only for a name that is not recognised. */
  roleOf(file: string, languageId: string, read: Read): Role {
    if (basename(file) === CONFIGURATION_FILE) return { kind: "configuration" };
    if (isGrammarFile(file)) return { kind: notationByExtension(file) };
    const mapping = mappingFor(file, this.configurationOver(file, read)?.mappings ?? []);
    if (mapping !== undefined) {
      const { grammar } = mapping;
      const syntax = this.syntaxOf(mapping, read);
      if (syntax !== undefined) return this.#programRole(file, syntax, read);
      const errors = this.build(grammar, mapping, read).diagnostics.filter(({ severity }) => severity === "error");
      return { kind: "broken-grammar", grammar, errors };
    }
    const syntax = BUILT_IN.get(languageByExtension(file) ?? languageId);
    if (syntax !== undefined) return this.#programRole(file, syntax, read);
    return { kind: languageId === "patois" ? "patois" : "unknown" };
  }

  /** A user's language, unless its grammar has errors. */
  syntaxOf(mapping: Mapping, read: Read): Syntax | undefined {
    const { parser } = this.build(mapping.grammar, mapping, read);
    if (parser === undefined) return undefined;
    if (this.#syntaxes.get(mapping)?.parser !== parser) this.#syntaxes.set(mapping, syntaxOf(parser, mapping.symbols));
    return this.#syntaxes.get(mapping);
  }

  /** Drops what is kept about a document that was closed. */
  forget(file: string): void {
    this.#programs.delete(file);
  }

  /** Diagnostics and requests share one `OpenProgram` until the text or the syntax changes. */
  #programRole(file: string, syntax: Syntax, read: Read): Role {
    const text = read(file) ?? "";
    const known = this.#programs.get(file);
    const program =
      known?.syntax === syntax && known.source.text === text ? known : new OpenProgram(syntax, text, file);
    this.#programs.set(file, program);
    return { kind: "program", program };
  }

  /** The nearest patois.json, in the file's folder or above. */
  configurationOver(file: string, read: Read): Configuration | undefined {
    if (!isAbsolute(file) || dirname(file) === file) return undefined;
    const path = join(dirname(file), CONFIGURATION_FILE);
    const configuration = this.#configurations.get(path, read, (tracked) => {
      const text = tracked(path);
      return text === undefined ? undefined : readConfiguration(text, path, tracked);
    });
    return configuration ?? this.configurationOver(dirname(file), read);
  }

  build(file: string, { start, parser: kind }: Pick<GrammarOptions, "start" | "parser">, read: Read): Built {
    return this.#grammars.get(JSON.stringify([file, start, kind]), read, (tracked) => {
      const create = BUILDERS[notationByExtension(file)];
      // The commands read grammars with line feeds too. Lines and columns stay the same.
      const readGrammar: Read = (path) => {
        const text = tracked(path);
        return text && withLineFeeds(text);
      };
      try {
        const parser = create(readGrammar(file) ?? "", {
          file,
          start,
          parser: kind,
          resolve: importsThrough(readGrammar),
        });
        return { parser, diagnostics: parser.warnings };
      } catch (error) {
        const diagnostics = diagnosticsOf(error);
        if (diagnostics.length === 0) throw error;
        return { diagnostics };
      }
    });
  }
}
