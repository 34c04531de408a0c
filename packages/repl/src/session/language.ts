import { createSandbox, type Language, type Sandbox } from "@patois/evaluator";
import type { Parser } from "@patois/parser/runtime";
import { judge, type Mode, PROMPTS, type Surroundings } from "./mode.js";

/** Entries are programs, which share one sandbox. */
export class LanguageMode implements Mode {
  readonly name: string;
  readonly parser: Parser;
  readonly prompts: Mode["prompts"];
  readonly hasBlocks: boolean;
  readonly sandbox: Sandbox;
  readonly members: Mode["members"];
  readonly indent: Mode["indent"];

  constructor(
    private readonly language: Language,
    private readonly surroundings: Surroundings,
  ) {
    this.sandbox = createSandbox(language, surroundings.sandbox);
    this.name = language.name;
    this.parser = language.parser;
    this.prompts = language.repl?.prompts ?? PROMPTS;
    this.hasBlocks = language.repl !== undefined;
    this.members = language.repl?.members && ((path) => this.sandbox.members(path));
    this.indent = language.repl?.indent?.bind(language.repl);
  }

  isUnfinished(entry: string): boolean {
    return this.language.repl?.continues(entry) ?? judge(this.parser, entry) === "unfinished";
  }

  run(entry: string, file: string): string | undefined {
    return this.sandbox.echo(entry, { file, poll: this.surroundings.poll });
  }

  names(): string[] {
    return this.sandbox.names({ builtins: true });
  }

  inspect(name: string): string | undefined {
    return this.sandbox.inspect(name, { poll: this.surroundings.poll });
  }
}
