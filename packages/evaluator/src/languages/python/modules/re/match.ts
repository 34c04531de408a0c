import { allocate, chargeList, spend, strings, type Value } from "../../../../index.js";
import {
  asInteger,
  Dict,
  defineType,
  getter,
  IndexError,
  PyObject,
  type PyType,
  raise,
  repr,
  Tuple,
  typeError,
  typeName,
  unwrap,
} from "../../kernel/index.js";
import { commonMembers, shortRepr } from "./common.js";
import type { Captures } from "./engine/matcher.js";
import { NONE } from "./engine/program.js";
import type { Template } from "./engine/template.js";
import type { Pattern } from "./pattern.js";
import { fromText, isBytes, type Subject, textOf } from "./subject.js";

export class Match extends PyObject {
  constructor(
    readonly pattern: Pattern,
    readonly subject: Subject,
    private readonly captures: Captures,
  ) {
    super();
    allocate(96 + 8 * captures.length);
  }

  get type(): PyType {
    return matchType;
  }

  get lastGroup(): number | null {
    const group = this.captures[this.captures.length - 1]!;
    return group === NONE ? null : group;
  }

  /** As a UTF-16 offset, like `end`. */
  start(group: number): number {
    return this.captures[2 * group]!;
  }

  end(group: number): number {
    return this.captures[2 * group + 1]!;
  }

  span(group: number): Tuple {
    return new Tuple([this.subject.indexOf(this.start(group)), this.subject.indexOf(this.end(group))]);
  }

  group(group: number, otherwise: Value = null): Value {
    return this.end(group) === NONE ? otherwise : this.subject.slice(this.start(group), this.end(group));
  }

  groups(otherwise: Value = null): Value[] {
    const { groupCount } = this.pattern.program;
    chargeList(groupCount);
    const groups = new Array<Value>(groupCount);
    for (let group = 1; group <= groupCount; group++) groups[group - 1] = this.group(group, otherwise);
    return groups;
  }

  /** The number of the group that a program names or numbers. */
  resolve(key: Value = 0): number {
    const { groupCount, groupNames } = this.pattern.program;
    if (Number.isInteger(key) && (key as number) >= 0 && (key as number) <= groupCount) return key as number;
    const name = unwrap(key);
    const group = typeof name === "string" ? groupNames.get(name) : asInteger(key);
    return typeof group === "number" && group >= 0 && group <= groupCount ? group : raise(IndexError, "no such group");
  }

  expand(template: Template): string {
    spend(template.length / 2);
    if (template.length === 1 && typeof template[0] === "string") return template[0];
    let text = "";
    for (const part of template) {
      text = strings.concat(
        text,
        typeof part === "string" ? part : this.subject.text.slice(this.start(part), this.end(part)),
      );
    }
    return text;
  }

  /** The text of something that is to stand in the subject's place. */
  replacementText(value: Value): string {
    if (typeof value === "string" && !this.subject.isBytes) return value;
    const text = isBytes(value) === this.subject.isBytes ? textOf(value) : undefined;
    const wanted = this.subject.isBytes ? "a bytes-like object" : "str instance";
    return text ?? typeError(`sequence item 0: expected ${wanted}, ${typeName(value)} found`);
  }
}

export const matchType: PyType = defineType(
  "Match",
  () => ({
    ...commonMembers(),
    "group(*groups)": (self: Match, keys: Value[]) =>
      keys.length <= 1
        ? self.group(self.resolve(keys[0]))
        : new Tuple(keys.map((key) => self.group(self.resolve(key)))),
    "__getitem__(group, /)": (self: Match, key: Value) => self.group(self.resolve(key)),
    "groups(default=)": (self: Match, otherwise?: Value) => new Tuple(self.groups(otherwise)),
    "groupdict(default=)": (self: Match, otherwise?: Value) => {
      const dict = new Dict();
      spend(self.pattern.program.groupNames.size);
      for (const [name, group] of self.pattern.program.groupNames) dict.set(name, self.group(group, otherwise));
      return dict;
    },
    "start(group=, /)": (self: Match, key?: Value) => self.subject.indexOf(self.start(self.resolve(key))),
    "end(group=, /)": (self: Match, key?: Value) => self.subject.indexOf(self.end(self.resolve(key))),
    "span(group=, /)": (self: Match, key?: Value) => self.span(self.resolve(key)),
    "expand(template)": (self: Match, template: Value) =>
      fromText(self.expand(self.pattern.template(template, self.replacementText(template))), self.subject.isBytes),
    "__repr__()": (self: Match) =>
      `<re.Match object; span=${repr(self.span(0))}, match=${shortRepr(self.group(0), 50)}>`,
    re: getter((self: Match) => self.pattern),
    string: getter((self: Match) => self.subject.value),
    pos: getter((self: Match) => self.subject.pos),
    endpos: getter((self: Match) => self.subject.endpos),
    regs: getter((self: Match) => new Tuple([self.span(0), ...self.groups().map((_, index) => self.span(index + 1))])),
    lastindex: getter((self: Match) => self.lastGroup),
    lastgroup: getter((self: Match) => self.pattern.nameOf(self.lastGroup ?? 0)),
  }),
  { module: "re", final: true },
);
