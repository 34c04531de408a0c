// Lets CPython's `copy.py` try the evaluator's `_copy` first, which copies plain data natively and declines the rest.

/** Each pair is a piece of the file and its replacement, which has as many lines, so that tracebacks stay CPython's. */
const EDITS = [
  // Importing `types` and `weakref` would take far longer than all the rest, and only some classes are needed.
  ["import types\nimport weakref\n", "import _copy\n\n"],
  ["del types, weakref,", "del"],
  // Our `weakref.ref` copies itself.
  [", weakref.ref)", ")"],
  ["d[weakref.ref] = _deepcopy_atomic", ""],
  ["types.BuiltinFunctionType", "type(len)"],
  ["types.FunctionType", "type(copy)"],
  ["types.MethodType", "type(copy.__get__(copy))"],
  ["types.CodeType", "type(copy.__code__)"],
  ['getattr(types, "CodeType", None)', "type(copy.__code__)"],
  [
    '\n\n    copier = getattr(cls, "__copy__", None)\n',
    "\n    if cls not in dispatch_table and (y := _copy.shallow(x)) is not None: return y" +
      '\n    copier = getattr(cls, "__copy__", None)\n',
  ],
  [
    "\n\n    if memo is None:\n",
    "\n    if memo is None and (y := _deepcopy_natively(x)) is not None: return y\n    if memo is None:\n",
  ],
];

const ENDING = `
def _deepcopy_natively(x):
    d = _deepcopy_dispatch
    if d.get(list) is _deepcopy_list and d.get(dict) is _deepcopy_dict and d.get(tuple) is _deepcopy_tuple:
        return _copy.deep(x, d, dispatch_table)
`;

/**
 * The text of `copy.py`, with its calls of `_copy`.
 * @param {string} text
 * @returns {string}
 */
export function withNativeCopies(text) {
  const edit = (edited, [piece, replacement]) => {
    if (!edited.includes(piece)) throw new Error(`copy.py does not have ${JSON.stringify(piece)}`);
    return edited.replaceAll(piece, replacement);
  };
  return EDITS.reduce(edit, text) + ENDING;
}
