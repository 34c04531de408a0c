// The tuples with named fields that `os` returns.

import { type FileInfo, numbers, spend, type Value } from "../../../../index.js";
import {
  Dict,
  defineType,
  getter,
  Instance,
  type PyType,
  repr,
  Tuple,
  toArray,
  tupleType,
  typeError,
  unwrap,
} from "../../kernel/index.js";

/** The user and group that own every file. They are the same in every sandbox. */
export const OWNER = 1000;

/** The fields that are attributes but not items. */
const hidden = new WeakMap<Tuple, Readonly<Record<string, Value>>>();

function make(type: PyType, items: Value[], extras: Readonly<Record<string, Value>> = {}): Value {
  spend(8);
  const tuple = new Tuple(items);
  hidden.set(tuple, extras);
  return new Instance(type, tuple);
}

function recordType(name: string, itemNames: string, extraNames: string = ""): PyType {
  const names = itemNames.split(" ");
  const fields = [...names, ...(extraNames.match(/\w+/g) ?? [])];
  const read = (self: Tuple, field: string): Value =>
    hidden.get(self)![field] ?? self.items[names.indexOf(field)] ?? null;
  const type: PyType = defineType(
    name,
    () => ({
      "new(sequence, dict=)": (sequence: Value, dict: Value = null) => {
        const [items, more] = [toArray(sequence), unwrap(dict)];
        if (items.length < names.length || items.length > fields.length)
          typeError(`os.${name}() takes a ${names.length}-sequence (${items.length}-sequence given)`);
        const extras = fields.map((field, index) => [
          field,
          (more instanceof Dict ? more.get(field) : undefined) ?? items[index] ?? null,
        ]);
        return make(type, items.slice(0, names.length), Object.fromEntries(extras));
      },
      ...Object.fromEntries(fields.map((field) => [field, getter((self: Tuple) => read(self, field))])),
      "__repr__()": (self: Tuple) => {
        spend(names.length);
        return `os.${name}(${names.map((field, index) => `${field}=${repr(self.items[index] as Value)}`).join(", ")})`;
      },
      "__reduce__()": (self: Tuple) =>
        new Tuple([type, new Tuple([new Tuple(self.items), Dict.of(Object.entries(hidden.get(self)!))])]),
      __match_args__: new Tuple(names),
      n_sequence_fields: names.length,
      n_fields: fields.length,
    }),
    { module: "os", base: tupleType, final: true },
  );
  return type;
}

/** `os.stat_result`. */
export const statType: PyType = recordType(
  "stat_result",
  "st_mode st_ino st_dev st_nlink st_uid st_gid st_size st_atime st_mtime st_ctime",
  "st_atime_ns st_mtime_ns st_ctime_ns st_blksize st_blocks st_rdev",
);
/** `os.terminal_size`. */
export const terminalSizeType: PyType = recordType("terminal_size", "columns lines");
/** `os.uname_result`. */
export const unameType: PyType = recordType("uname_result", "sysname nodename release version machine");
/** `os.times_result`. */
export const timesType: PyType = recordType("times_result", "user system children_user children_system elapsed");

/** An entry's description as a `stat_result`. Times are kept to the microsecond. */
export function statResult({ mode, id, links, size, accessed, modified }: FileInfo): Value {
  const extras: Record<string, Value> = { st_blksize: 8192, st_blocks: Math.ceil(size / 512), st_rdev: 0 };
  const seconds = Object.entries({ st_atime: accessed, st_mtime: modified, st_ctime: modified }).map(([name, ms]) => {
    const microseconds = Math.round(ms * 1000);
    extras[name] = numbers.float(microseconds / 1e6);
    extras[`${name}_ns`] = numbers.integer(BigInt(microseconds) * 1000n);
    return Math.floor(microseconds / 1e6);
  });
  return make(statType, [mode, id, 1, links, OWNER, OWNER, size, ...seconds], extras);
}
