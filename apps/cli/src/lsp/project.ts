// Decides what each document is, and builds the parsers that the project's configuration asks for.

import { basename, dirname, isAbsolute, join } from "node:path";
import type { Diagnostic } from "@patois/lexer";
import { createParser, type GrammarOptions, type Parser } from "@patois/parser";
import { createAntlrParser } from "@patois/parser/antlr";
import { parser as banana } from "@patois/parser/banana";
import { parser as calc } from "@patois/parser/calc";
import { createLarkParser } from "@patois/parser/lark";
import { parser as python } from "@patois/parser/python";
import { allowingLexers } from "../grammars/lexer-grammar.js";
import { withLineFeeds } from "../io/decode.js";
import { diagnosticsOf } from "../io/report.js";
import { isGrammarFile, languageByExtension, type NotationName, notationByExtension } from "../languages/choose.js";
import { CONFIGURATION_FILE, type Configuration, mappingFor, readConfiguration } from "../languages/configuration.js";
import { importsThrough, type Read } from "./files.js";
import { Memo } from "./memo.js";
import { OpenProgram } from "./program.js";

export type Role =
  | { readonly kind: NotationName | "configuration" | "unknown" }
  | { readonly kind: "program"; readonly program: OpenProgram }
  | { readonly kind: "broken-grammar"; readonly grammar: string; readonly errors: readonly Diagnostic[] };

export interface Built {
  readonly parser?: Parser;
  readonly diagnostics: readonly Diagnostic[];
}

const PARSERS = new Map(Object.entries({ banana, calc, python })) as ReadonlyMap<string, Parser>;

const BUILDERS: Readonly<Record<NotationName, typeof createParser>> = {
  patois: createParser,
  lark: createLarkParser,
  antlr: allowingLexers(createAntlrParser),
};

export class Project {
  readonly #configurations = new Memo<Configuration | undefined>();
  readonly #grammars = new Memo<Built>();
  readonly #programs = new Map<string, OpenProgram>();

  /** What a document is. Its name decides; the editor's `languageId` is used only for a name that is not recognised. */
  roleOf(file: string, languageId: string, read: Read): Role {
    if (basename(file) === CONFIGURATION_FILE) return { kind: "configuration" };
    if (isGrammarFile(file)) return { kind: notationByExtension(file) };
    const mapping = mappingFor(file, this.configurationOver(file, read)?.mappings ?? []);
    if (mapping !== undefined) {
      const { grammar } = mapping;
      const { parser, diagnostics } = this.build(grammar, mapping, read);
      const errors = diagnostics.filter(({ severity }) => severity === "error");
      return parser ? this.#programRole(file, parser, read) : { kind: "broken-grammar", grammar, errors };
    }
    const parser = PARSERS.get(languageByExtension(file) ?? languageId);
    if (parser !== undefined) return this.#programRole(file, parser, read);
    return { kind: languageId === "patois" ? "patois" : "unknown" };
  }

  /** Drops what is kept about a document that was closed. */
  forget(file: string): void {
    this.#programs.delete(file);
  }

  /** Diagnostics and requests share one `OpenProgram` until the text or the parser changes. */
  #programRole(file: string, parser: Parser, read: Read): Role {
    const text = read(file) ?? "";
    const known = this.#programs.get(file);
    const program =
      known?.parser === parser && known.source.text === text ? known : new OpenProgram(parser, text, file);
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
