// `_imp`: the importer, as our `importlib` sees it.

import type { Value } from "../../../index.js";
import { decodeSource } from "../importer/coding.js";
import { listFolder } from "../importer/files.js";
import { askFinders, load, moduleFromSpec } from "../importer/import.js";
import { pathFinder, readBytes } from "../importer/loader.js";
import { specType } from "../importer/spec.js";
import { costing, getAttribute, namespace, toText } from "../kernel/index.js";
import { toBytes } from "../types/text/binary.js";

export function impModule(): Map<string, Value> {
  return namespace({
    ModuleSpec: specType,
    PathFinder: pathFinder,
    "module_from_spec(spec)": moduleFromSpec,
    "decode_source(source_bytes)": costing(4, (data: Value) => decodeSource(toBytes(data).data, "<unknown>")),
    "_find_spec(name, path, /)": (name: Value, path: Value) => askFinders(toText(name, "name"), path, []),
    "_load(spec, /)": (spec: Value) => load(toText(getAttribute(spec, "name"), "name"), spec),
    "_read_file(path, /)": (path: Value) => readBytes(toText(path, "path")),
    "_list_folder(path, /)": (path: Value) => listFolder(toText(path, "path"))?.slice() ?? null,
    // There is one thread, so there is nothing to lock.
    "acquire_lock()": () => null,
    "release_lock()": () => null,
    "extension_suffixes()": () => [],
  });
}
