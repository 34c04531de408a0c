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

/** An expression for the first difference between these fields of `self` and `other`, or 0. */
const differences = (...fields) => fields.map((field) => `self._${field} - other._${field}`).join(" or ");

/** CPython has `datetime` in C. In its twin, these lines take the usual cases past the general code. */
const DATETIME = [
  ["import index as _index\n\n", "import index as _index\nimport _date_fields\n"],
  [
    "        year, month, day = _check_date_fields(",
    "        if not _date_fields.is_date(year, month, day): year, month, day = _check_date_fields(",
  ],
  [
    "hour, minute, second, microsecond, fold = _check_time_fields(",
    "if not _date_fields.is_time(hour, minute, second, microsecond, fold): " +
      "hour, minute, second, microsecond, fold = _check_time_fields(",
  ],
  ["        _check_tzinfo_arg(tzinfo)", "        if tzinfo is not None: _check_tzinfo_arg(tzinfo)"],
  ["if (isinstance(year, (bytes, str)) and", "if (type(year) is not int and isinstance(year, (bytes, str)) and"],
  [
    "\n\n        if len(date_string) < 7:",
    "\n        if fields := _date_fields.read_iso(date_string): y, m, d, H, M, S, f = fields; return cls(y, m, d, H, M, S, f, None)\n        if len(date_string) < 7:",
  ],
  [
    "        import _strptime\n        return _strptime",
    "        if fields := _date_fields.read(date_string, format): return cls(*fields)\n" +
      "        import _strptime; return _strptime",
  ],
  [
    "\n\n        if len(date_string) not in (7, 8, 10):",
    "\n        if fields := _date_fields.read(date_string, '%Y-%m-%d'): return cls(fields[0], fields[1], fields[2])" +
      "\n        if len(date_string) not in (7, 8, 10):",
  ],
  // Callers of `_cmp` look only at the sign of its result.
  [
    "        y, m, d = self._year, self._month, self._day\n        y2, m2, d2 = other._year, other._month, other._day\n",
    "\n\n",
  ],
  ["_cmp((y, m, d), (y2, m2, d2))", differences("year", "month", "day")],
  [
    /_cmp\(\(self\._year, self\._month, self\._day,\n.*?other\._microsecond\)\)/s,
    (call) => differences("year", "month", "day", "hour", "minute", "second", "microsecond") + call.replace(/.+/g, ""),
  ],
  [
    /(?<=_hashcode = )hash\(self\._getstate\(\)\)(?=\n.*\n\n {4}# Computations\n)/,
    "hash((self._year, self._month, self._day))",
  ],
  [
    /hash\(t\._getstate\(\)\[0\]\)(?=\n +else:\n +days =)/,
    "hash((t._year, t._month, t._day, t._hour, t._minute, t._second, t._microsecond))",
  ],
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
def _ymd2ord(year, month, day):
    if month < 3: year -= 1; month += 12
    return year * 365 + year // 4 - year // 100 + year // 400 + (153 * month - 457) // 5 + day - 306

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

/** Lets the unpickler wait. `dir()` would bind it, and there is no other pickler to look for. Plain data goes natively. */
const PICKLE = [
  ["import _compat_pickle\n\n", "import _compat_pickle\nimport _plain_pickle\n"],
  [
    "    f = io.BytesIO()\n    _Pickler(f, protocol, fix_imports=fix_imports,\n            ",
    "    if buffer_callback is None and (res := _dumps_natively(obj, protocol)): return res\n" +
      "    f = io.BytesIO(); _Pickler(f, protocol, fix_imports=fix_imports,\n            ",
  ],
  [
    "    _Pickler(file, protocol, fix_imports=fix_imports,\n            ",
    "    if buffer_callback is None and hasattr(file, 'write') and (res := _dumps_natively(obj, protocol)): file.write(res); return\n" +
      "    _Pickler(file, protocol, fix_imports=fix_imports,",
  ],
  [
    "    file = io.BytesIO(s)\n    return _Unpickler(file, fix_imports=fix_imports, buffers=buffers,\n",
    "    if buffers is None and (res := _plain_pickle.loads(s)): return res[0]\n" +
      "    return _Unpickler(io.BytesIO(s), fix_imports=fix_imports, buffers=buffers,\n",
  ],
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

const PICKLE_ENDING = `
def _dumps_natively(obj, protocol):
    return _plain_pickle.dumps(obj, DEFAULT_PROTOCOL if protocol is None else HIGHEST_PROTOCOL if protocol == -1 else protocol)
`;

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

const ENDINGS = {
  "copy.py": COPY_ENDING,
  "datetime.py": DATETIME_ENDING,
  "pickle.py": PICKLE_ENDING,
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
  return EDITS[path].reduce(edit, text) + (ENDINGS[path] ?? "");
}
