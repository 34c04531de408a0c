import { numbers, strings, type Value } from "../../../../index.js";
import {
  Dict,
  defineType,
  getter,
  hash,
  type Implementation,
  NotImplemented,
  PyObject,
  type PyType,
  perSandbox,
  toIndex,
  truthy,
  typeError,
  unitCount,
  valueError,
} from "../../kernel/index.js";
import { mappingProxy } from "../../types/dict.js";
import { commonMembers, shortRepr } from "./common.js";
import { compilePattern } from "./engine/compile.js";
import { execute, type Mode } from "./engine/matcher.js";
import type { Program } from "./engine/program.js";
import { Flag } from "./engine/syntax.js";
import { parseTemplate, type Template } from "./engine/template.js";
import { reporting } from "./error.js";
import { Match } from "./match.js";
import { spellInOrderOfValue } from "./regex-flag.js";
import { findAll, Scanner, scannerType, split, substituting } from "./scan.js";
import { isBytes, offsetWithin, Subject, textOf } from "./subject.js";

export class Pattern extends PyObject {
  readonly program: Program;
  readonly isBytes: boolean;
  private names: ReadonlyMap<number, string> | undefined = undefined;
  private lastTemplate: { readonly text: string; readonly parts: Template } | undefined = undefined;

  constructor(
    readonly source: Value,
    readonly text: string,
    readonly givenFlags: number,
  ) {
    super();
    this.isBytes = isBytes(source);
    this.program = reporting(source, () => compilePattern(text, givenFlags, this.isBytes));
  }

  get type(): PyType {
    return patternType;
  }

  subject(string: Value, pos?: Value, endpos?: Value): Subject {
    return Subject.of(string, this.isBytes, pos, endpos);
  }

  find(mode: Mode, string: Value, pos?: Value, endpos?: Value): Match | null {
    // Most calls fail, and for a plain `str` those make nothing.
    if (typeof string === "string" && !this.isBytes && endpos === undefined) {
      const from = pos === undefined ? 0 : offsetWithin(string, Number.isInteger(pos) ? (pos as number) : toIndex(pos));
      // Finding an offset inside the text has paid for flattening it. A lexer comes here many times for each token.
      if (from === 0 || from === unitCount(string)) strings.flatten(string);
      const captures = execute(this.program, string, from, mode);
      return captures === undefined ? null : new Match(this, new Subject(string, false, string, from), captures);
    }
    strings.flatten(string);
    const subject = this.subject(string, pos, endpos);
    if (subject.from > subject.text.length) return null;
    const captures = execute(this.program, subject.text, subject.from, mode);
    return captures === undefined ? null : new Match(this, subject, captures);
  }

  /** The name of a group, or `None`. */
  nameOf(group: number): string | null {
    this.names ??= new Map(Array.from(this.program.groupNames, ([name, number]) => [number, name]));
    return this.names.get(group) ?? null;
  }

  template(source: Value, text: string): Template {
    if (!strings.read(text).includes("\\")) return [text];
    if (this.lastTemplate?.text !== text) {
      this.lastTemplate = { text, parts: reporting(source, () => parseTemplate(text, this.program)) };
    }
    return this.lastTemplate.parts;
  }
}

const MAX_CACHED = 512;
/** How many compilations of one text, with different flags or as bytes, are kept. */
const MAX_VARIANTS = 4;

export const patternCache: () => Map<string, readonly Pattern[]> = perSandbox(() => new Map());

export function compile(source: Value, flags: Value = 0): Pattern {
  if (source instanceof Pattern) {
    return truthy(flags) ? valueError("cannot process flags argument with a compiled pattern") : source;
  }
  const text = strings.read(textOf(source) ?? typeError("first argument must be string or compiled pattern"));
  const bits = toIndex(flags) | 0;
  const cache = patternCache();
  const variants = cache.get(text) ?? [];
  for (const known of variants) if (known.givenFlags === bits && known.isBytes === isBytes(source)) return known;
  const pattern = new Pattern(source, text, bits);
  if (cache.size >= MAX_CACHED) cache.delete(cache.keys().next().value!);
  cache.set(text, [pattern, ...variants].slice(0, MAX_VARIANTS));
  return pattern;
}

function show({ source, program }: Pattern): string {
  const flags = program.flags & ~Flag.Unicode;
  return `re.compile(${shortRepr(source, 200)}${flags === 0 ? "" : `, ${spellInOrderOfValue(flags)}`})`;
}

type Window = [string: Value, pos?: Value, endpos?: Value];

function finder(mode: Mode): Implementation {
  const run = (self: Pattern, string: Value, pos?: Value, endpos?: Value): Value =>
    self.find(mode, string, pos, endpos);
  return { run, opaque: true };
}

export const patternType: PyType = defineType(
  "Pattern",
  () => ({
    ...commonMembers(),
    "match(string, pos=, endpos=)": finder("match"),
    "fullmatch(string, pos=, endpos=)": finder("fullmatch"),
    "search(string, pos=, endpos=)": finder("search"),
    "findall(string, pos=, endpos=)": (self: Pattern, ...window: Window) => findAll(self, self.subject(...window)),
    "finditer(string, pos=, endpos=)": (self: Pattern, ...window: Window) => new Scanner(self, self.subject(...window)),
    "scanner(string, pos=, endpos=)": (self: Pattern, ...window: Window) =>
      new Scanner(self, self.subject(...window), scannerType),
    "split(string, maxsplit=)": split,
    "sub(repl, string, count=)": substituting(false),
    "subn(repl, string, count=)": substituting(true),
    "__repr__()": show,
    "__hash__()": (self: Pattern) => numbers.add(numbers.quotient(hash(self.text), 2), self.program.flags),
    "__eq__(other, /)": (self: Pattern, other: Value) =>
      other instanceof Pattern
        ? self.program.flags === other.program.flags &&
          self.isBytes === other.isBytes &&
          strings.compare(self.text, other.text) === 0
        : NotImplemented,
    pattern: getter((self: Pattern) => self.source),
    flags: getter((self: Pattern) => self.program.flags),
    groups: getter((self: Pattern) => self.program.groupCount),
    groupindex: getter(({ program: { groupNames } }: Pattern) =>
      groupNames.size === 0 ? new Dict() : mappingProxy(Dict.of(groupNames)),
    ),
  }),
  { module: "re", final: true },
);
