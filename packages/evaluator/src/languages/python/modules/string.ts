// The `_string` module, which lends `string.py` the parser of `str.format`.

import { spend, type Value } from "../../../index.js";
import { iteratorType, namespace, SimpleIterator, Tuple, toText } from "../kernel/index.js";
import { readSteps, splitFieldName, TemplateReader } from "../types/text/brace-format.js";

export function stringParserModule(): Map<string, Value> {
  const partsType = iteratorType("formatteriterator");
  const stepsType = iteratorType("fieldnameiterator");
  return namespace({
    "formatter_parser(template, /)": (template: Value) => {
      spend(1);
      const reader = new TemplateReader(toText(template, "template"));
      return new SimpleIterator(partsType, () => {
        spend(2);
        const [literal, field] = reader.next() ?? [];
        if (literal === undefined) return undefined;
        return new Tuple([literal, field?.name ?? null, field?.spec ?? null, field?.conversion ?? null]);
      });
    },
    "formatter_field_name_split(name, /)": (name: Value) => {
      spend(2);
      const [first, rest] = splitFieldName(toText(name, "field name"));
      const steps = readSteps(rest);
      const next = (): Value | undefined => {
        const step = steps.next();
        return step.done ? undefined : new Tuple(step.value);
      };
      return new Tuple([first, new SimpleIterator(stepsType, next)]);
    },
  });
}
