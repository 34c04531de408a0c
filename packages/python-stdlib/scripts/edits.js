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

/** CPython has `datetime` in C. In its twin, these lines take arithmetic on whole numbers past the general code. */
const DATETIME = [
  [
    /(?<=microseconds \+= milliseconds\*1000\n)\n {8}#.*\n {8}#.*\n/,
    `        if type(days) is type(seconds) is type(microseconds) is int and abs(_d := days + (_s := seconds + microseconds // 1000000) // 86400) <= 999999999:
            self = object.__new__(cls)
            self._days = _d; self._seconds = _s % 86400; self._microseconds = microseconds % 1000000; self._hashcode = -1; return self
`,
  ],
  [
    ":\n            return NotImplemented\n        delta = timedelta(self.toordinal(),",
    ": return NotImplemented\n" +
      "        if type(self) is datetime and type(other) is timedelta: return _shifted(self, other)\n" +
      "        delta = timedelta(self.toordinal(),",
  ],
  [
    "    # Don't call utcoffset() or tzname() unless actually needed.\n",
    "    if type(format) is str and not ('%f' in format or '%z' in format or '%Z' in format): " +
      "return _time.strftime(format, timetuple)\n",
  ],
];

const DATETIME_ENDING = `
def _shifted(start, delta):
    microseconds = start._microsecond + delta._microseconds
    seconds = start._hour * 3600 + start._minute * 60 + start._second + delta._seconds + microseconds // 1000000
    year, month, day = start._year, start._month, start._day + delta._days + seconds // 86400
    if not 1 <= day <= 28:
        ordinal = _ymd2ord(year, month, 1) + day - 1
        if not 0 < ordinal <= _MAXORDINAL:
            raise OverflowError("result out of range")
        year, month, day = _ord2ymd(ordinal)
    self = object.__new__(datetime)
    self._year, self._month, self._day = year, month, day
    self._hour, self._minute, self._second = seconds // 3600 % 24, seconds // 60 % 60, seconds % 60
    self._microsecond, self._tzinfo, self._hashcode, self._fold = microseconds % 1000000, start._tzinfo, -1, 0
    return self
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
  ["\n_lock = threading.RLock()", "\n_lock = __import__('_thread').RLock()"],
];

/** Lets the unpickler wait. `dir()` would bind it, and there is no other pickler to look for. */
const PICKLE = [
  [
    /\[x for x in dir\(\) if .*\]/,
    (_, at, text) =>
      JSON.stringify(
        text
          .slice(0, at)
          .match(/^[A-Z][A-Z0-9_]+(?= *=)/gm)
          .sort(),
      ),
  ],
  ["from org.python.core import PyStringMap", "PyStringMap = None"],
  [/try:\n {4}from _pickle import \(.*?except ImportError:\n/s, (block) => block.replace(/.+/g, "")],
  ["    Pickler, Unpickler = _Pickler, _Unpickler", "Pickler = _Pickler; Unpickler = _Unpickler"],
  ["    dump, dumps, load, loads = ", "dump, dumps, load, loads = "],
];

/** Looking for entry points needs nothing else from `typing`. */
const METADATA = [["dist: Optional['Distribution'] =", `dist: "Optional['Distribution']" =`]];

/** Iterating over a module's dictionary compares it with the module's variables at every turn. */
const TYPES = [["for n in globals()", "for n in globals().copy()"]];

const EDITS = {
  "copy.py": COPY,
  "datetime.py": DATETIME,
  "enum.py": ENUM,
  "importlib/metadata/__init__.py": METADATA,
  "logging/__init__.py": LOGGING,
  "os.py": OS,
  "pickle.py": PICKLE,
  "threading.py": THREADING,
  "types.py": TYPES,
};

const ENDINGS = { "copy.py": COPY_ENDING, "datetime.py": DATETIME_ENDING };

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
  return EDITS[path].reduce(edit, text) + (ENDINGS[path] ?? "");
}
