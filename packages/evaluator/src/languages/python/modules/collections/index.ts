import type { Value } from "../../../../index.js";
import { namespace } from "../../kernel/index.js";
import { withDeferred } from "../deferred.js";
import { countElements } from "./counter.js";
import { defaultDictType } from "./default-dict.js";
import { dequeType } from "./deque.js";
import { namedTuple } from "./named-tuple.js";
import { orderedDictType } from "./ordered-dict.js";

export function collectionsModule(): Map<string, Value> {
  const members = namespace({
    deque: dequeType,
    defaultdict: defaultDictType,
    OrderedDict: orderedDictType,
    "namedtuple(typename, field_names, *, rename=, defaults=, module=)": namedTuple,
    "_count_elements(counts, elements, /)": { run: countElements, drains: 1 },
  });
  const homes = {
    Counter: "_collections_counter",
    ChainMap: "_collections_wrappers",
    UserDict: "_collections_wrappers",
    UserList: "_collections_wrappers",
    UserString: "_collections_wrappers",
  };
  // In CPython nearly any import brings in `collections.abc`, so programs read it without importing it.
  return withDeferred("collections", members, homes, ["abc"]);
}
