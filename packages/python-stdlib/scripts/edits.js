// Changes to CPython's files, for speed alone.
//
// Each pair is a piece of a file and its replacement, which has as many lines, so that tracebacks stay CPython's.

/** Lets `copy.py` try the evaluator's `_copy` first, which copies plain data natively and declines the rest. */
const COPY = [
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

const COPY_ENDING = `
def _deepcopy_natively(x):
    d = _deepcopy_dispatch
    if d.get(list) is _deepcopy_list and d.get(dict) is _deepcopy_dict and d.get(tuple) is _deepcopy_tuple:
        return _copy.deep(x, d, dispatch_table)
`;

/** Lets the flags wait, as lazy.txt has them do. Until `Flag` exists no class derives from it, so a test need not bind it. */
const ENUM = [
  ["Enum = Flag = EJECT = _stdlib_enums = ReprEnum = None", "Enum = _Flag = ReprEnum = None"],
  ["Flag is None and cls != 'Flag'", "Flag is None and (cls, enum_class.__module__) != ('Flag', __name__)"],
  ["Flag is None", "_Flag is None"],
  ["Flag is not None", "_Flag is not None"],
  ["\n\nclass IntFlag(", "\nglobals()['_Flag'] = Flag\nclass IntFlag("],
];

/** Lets the environment wait, and with it `_collections_abc`. Only a statement at the top level can wait. */
const OS = [
  // A name waits only while it has no value, and `posix` has given this one its own.
  ["# unicode environ\n", "del environ\n"],
  ["data = environ\n", "data = __import__('posix').environ\n"],
  ["_Environ(environ._data,", "_Environ(__import__('posix').environ,"],
  ["del _createenviron", ""],
  [
    /if supports_bytes_environ:\n( {4}def _check_bytes.*?) {4}del _check_bytes/s,
    (_, block) => `\n${block.replace(/^ {4}/gm, "")}if supports_bytes_environ:`,
  ],
];

/** A sandbox can neither start a thread nor fork, so `threading` need not import `traceback` and `os` for those. */
const THREADING = [
  [
    "from traceback import print_exception as _print_exception",
    "_print_exception = lambda *args, **kwargs: __import__('traceback').print_exception(*args, **kwargs)",
  ],
  ['if hasattr(_os, "register_at_fork"):', "if False:"],
];

/** Most packages that import `logging` never log. Without these lines it needs `os`, `string` and `weakref` only then. */
const LOGGING = [
  ["if not hasattr(os, 'register_at_fork'):", "if True:"],
  ["del StrFormatter", ""],
];

/** Iterating over a module's dictionary compares it with the module's variables at every turn. */
const TYPES = [["for n in globals()", "for n in globals().copy()"]];

const EDITS = {
  "copy.py": COPY,
  "enum.py": ENUM,
  "logging/__init__.py": LOGGING,
  "os.py": OS,
  "threading.py": THREADING,
  "types.py": TYPES,
};

/** The paths of the files that are changed. */
export const editedPaths = Object.keys(EDITS);

/**
 * The text of one of those files, with its changes.
 * @param {string} path
 * @param {string} text
 * @returns {string}
 */
export function edited(path, text) {
  const edit = (before, [piece, replacement]) => {
    const after =
      typeof piece === "string" ? before.replaceAll(piece, replacement) : before.replace(piece, replacement);
    if (after === before) throw new Error(`${path} does not have ${JSON.stringify(String(piece))}`);
    return after;
  };
  return EDITS[path].reduce(edit, text) + (path === "copy.py" ? COPY_ENDING : "");
}
