import type { Value } from "../../../../index.js";
import { binaryOperators, callMethod, dictType, forEach, setItem, typeOf } from "../../kernel/index.js";
import { asDict } from "../../types/dict.js";

/** Adds one to a mapping's count for each element. */
export function countElements(counts: Value, elements: Value): null {
  const type = typeOf(counts);
  const isPlain =
    type.lookup("get") === dictType.lookup("get") && type.lookup("__setitem__") === dictType.lookup("__setitem__");
  const dict = isPlain ? asDict(counts) : undefined;
  const add = binaryOperators["+"].apply;
  forEach(elements, (element) => {
    if (dict === undefined) setItem(counts, element, add(callMethod(counts, "get", element, 0), 1));
    else {
      const count = dict.get(element);
      const isSmall = typeof count === "number" && (count | 0) === count;
      dict.set(element, isSmall ? count + 1 : count === undefined ? 1 : add(count, 1));
    }
  });
  return null;
}
