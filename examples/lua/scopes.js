import { visit } from "@patois/parser/tree";

/**
 * The local variables of a tree, in the order that they come into scope. Each has the token that declares it, and the
 * tokens that use it.
 */
export function localsOf(tree) {
  const locals = [];
  const scopes = [];
  const declare = (token) => {
    const local = { token, uses: [] };
    locals.push(local);
    scopes.at(-1).set(token.value, local);
  };
  visit(tree, {
    block({ parent }) {
      scopes.push(new Map());
      const { names, parameters, method } = parent.fields;
      // A method's `self` has no token, but hides any outer one.
      if (method) scopes.at(-1).set("self", { uses: [] });
      for (const token of [names ?? parameters ?? []].flat()) declare(token);
    },
    // The test after `until` can see the locals of the loop's body.
    "block:exit": ({ parent }) => parent.name === "repeat" || scopes.pop(),
    "repeat:exit": () => scopes.pop(),
    // A local function can call itself, but in `local x = x` the second `x` is an outer one.
    local_function: ({ fields }) => declare(fields.name),
    "local:exit": ({ fields }) => fields.names.forEach(declare),
    variable({ fields: { name } }) {
      const scope = scopes.findLast((each) => each.has(name.value));
      scope?.get(name.value).uses.push(name);
    },
  });
  return locals;
}
