import { spell } from "../../combinators/notation.js";
import type { Parser } from "../../combinators/parser.js";
import { foldLists } from "./lists.js";
import { choice, type Diagram, type Part, partsOf, repeat, sequence } from "./model.js";

type Any = Parser<unknown>;

function inner(parser: Any): Any {
  const isPlain = parser.name === undefined && parser.structure.kind === "wrapper";
  return isPlain ? inner(parser.parts[0]!) : parser;
}

/** A rule is drawn for the root, each named parser, each lazy one, and each compound one that is used twice. */
function ruleNames(root: Any): Map<Any, string> {
  const all = [...root.walk()];
  const uses = new Map<Any, number>();
  for (const part of all.flatMap(({ parts }) => parts)) uses.set(part, (uses.get(part) ?? 0) + 1);
  const names = new Map<Any, string>();
  const taken = new Set<string>();
  for (const parser of all) {
    const isShared = (uses.get(parser) ?? 0) > 1 && inner(parser).parts.length > 0 && inner(parser).name === undefined;
    const needsName = parser === root || parser.structure.kind === "lazy" || isShared;
    const passesOn =
      (parser.structure.kind === "lazy" || parser === root) &&
      parser.parts.length === 1 &&
      parser.structure.kind !== "repeat" &&
      inner(parser.parts[0]!).name !== undefined;
    const wanted = parser.name ?? (!needsName || passesOn ? undefined : parser === root ? "start" : "rule");
    if (wanted === undefined) continue;
    let name = wanted;
    for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`;
    taken.add(name);
    names.set(parser, name);
  }
  return names;
}

export function diagramsOfParser(root: Any, showLabels: boolean): Diagram[] {
  const names = ruleNames(root);
  const draw = (parser: Any): Part => {
    const name = names.get(parser);
    return name === undefined ? open(parser) : { kind: "leaf", role: "rule", text: name, target: name };
  };
  const open = (parser: Any): Part => {
    const { structure, field } = parser;
    const parts = parser.parts.map(draw);
    switch (structure.kind) {
      case "literal":
        return { kind: "leaf", role: "literal", text: JSON.stringify(structure.text) };
      case "pattern":
        return { kind: "leaf", role: structure.text.startsWith('"') ? "literal" : "pattern", text: structure.text };
      case "assertion":
        return { kind: "note", text: structure.text };
      case "lookaround":
        return { kind: "label", part: parts[0]!, text: structure.text };
      case "sequence":
        return sequence(foldLists(parts.flatMap(partsOf)));
      case "choice":
      case "longest":
        return choice(parts);
      case "anyOrder":
        return { kind: "loop", part: choice(parts), count: "each once, in any order" };
      case "repeat":
        return repeat(parts[0]!, structure.min, structure.max);
      case "lazy":
        return parts[0]!;
      case "wrapper": {
        const text = structure.note ?? (showLabels && field !== parser.parts[0]!.field ? field : undefined);
        return text === undefined ? parts[0]! : { kind: "label", part: parts[0]!, text };
      }
    }
  };
  return [...names].map(([parser, name]) => {
    let isHead = true;
    const nameOf = (other: Any): string | undefined => {
      const wasHead = isHead;
      isHead = false;
      return wasHead ? undefined : names.get(other);
    };
    return { name, heading: name, remarks: [], text: `${name}: ${spell(parser, nameOf)}`, part: open(parser) };
  });
}
