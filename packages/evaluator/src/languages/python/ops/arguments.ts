// The arguments of calls with keywords, `*` or `**`, and tests of a callee.

import { type Native, native, spend, type Value } from "../../../index.js";
import {
  callMethod,
  Dict,
  findAttribute,
  getItem,
  Keywords,
  originalBuiltin,
  str,
  toArray,
  typeError,
  typeName,
  unwrap,
} from "../kernel/index.js";
import { hasKeys, spreader } from "./containers.js";

/** A callee as errors name it. A class statement passes null. */
function describe(callee: Value): string {
  if (callee === null) return "__build_class__()";
  const name = findAttribute(callee, "__qualname__");
  if (name === undefined) return str(callee);
  const module = findAttribute(callee, "__module__");
  return `${typeof module === "string" && module !== "builtins" ? `${module}.` : ""}${str(name)}()`;
}

export const spreadArguments: Native = spreader((callee) => `${describe(callee)} argument`);

export const makeKeywords: Native = native(
  "keywords",
  (names: string[], values: Value[]) => new Keywords(names, values),
);

function merge(keywords: Dict, mapping: Value, callee: Value): Dict {
  if (!hasKeys(mapping)) typeError(`${describe(callee)} argument after ** must be a mapping, not ${typeName(mapping)}`);
  for (const key of mapping instanceof Dict ? mapping.keys() : toArray(callMethod(mapping, "keys"))) {
    spend(3);
    const name = unwrap(key);
    if (typeof name !== "string") typeError("keywords must be strings");
    if (keywords.has(name)) typeError(`${describe(callee)} got multiple values for keyword argument '${name}'`);
    keywords.set(name, getItem(mapping, key));
  }
  return keywords;
}

export const mergeKeywords: Native = native("**", merge);

/** For a call whose only keywords are one `**mapping`, as in a decorator's wrapper. It adds them to `args`. */
export const addMapping: Native = native("**", (args: Value[], mapping: Value, callee: Value) => {
  if (!(mapping instanceof Dict)) return Keywords.join(args, merge(new Dict(), mapping, callee));
  if (mapping.size === 0) return args;
  const names = mapping.keys();
  if (!names.every((name) => typeof name === "string")) return Keywords.join(args, merge(new Dict(), mapping, callee));
  spend(3 * names.length);
  args.push(new Keywords(names, mapping.values()));
  return args;
});

export const addKeywords: Native = native("keywords", (args: Value[], keywords: Dict) => Keywords.join(args, keywords));

/** Whether a callee is the built-in that had this name before the program ran. */
export const isBuiltinNamed: Native = native(
  "is built-in",
  (callee: Value, name: string) => callee === originalBuiltin(name),
  {
    inline: (js, _, callee, name) => js`${callee}===${originalBuiltin(name.constant as string)}`,
  },
);

export const isText: Native = native("is str", (value) => typeof value === "string");
