// Lets CPython's `copy.py` try the evaluator's `_copy` first, which copies plain data natively and declines the rest.

/** Each pair is a piece of the file and its replacement, which has as many lines, so that tracebacks stay CPython's. */
const EDITS = [
  // Importing `weakref` would take longer than all the rest, and only its `ref` is needed.
  ["from copyreg import dispatch_table\n", "from copyreg import dispatch_table; import _copy, _weakref\n"],
  [" weakref.ref)", " _weakref.ref)"],
  ["[weakref.ref]", "[_weakref.ref]"],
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
    if (edited.split(piece).length !== 2) throw new Error(`copy.py does not have exactly one ${JSON.stringify(piece)}`);
    return edited.replace(piece, replacement);
  };
  return EDITS.reduce(edit, text) + ENDING;
}
