// `_sys`: the members of `sys` that are there for CPython's library. They describe a process, or hook into it.

import type { Value } from "../../../index.js";
import { Dict, namespace } from "../kernel/index.js";
import { hookMembers } from "./sys-hooks.js";
import { record } from "./sys-interpreter.js";

function flags(): Value {
  const off = "debug inspect interactive optimize dont_write_bytecode no_user_site no_site ignore_environment verbose";
  const alsoOff = "bytes_warning quiet hash_randomization isolated";
  return record("flags", {
    ...Object.fromEntries(`${off} ${alsoOff}`.split(" ").map((name) => [name, 0])),
    dev_mode: false,
    utf8_mode: 1,
    warn_default_encoding: 0,
    safe_path: false,
    int_max_str_digits: -1,
  });
}

/** The members that `sys` gains. They show nothing of the host. */
export function sysSettingsModule(): Map<string, Value> {
  const places = "executable _base_executable prefix base_prefix exec_prefix base_exec_prefix abiflags _framework";
  return namespace({
    ...hookMembers(),
    ...Object.fromEntries(places.split(" ").map((name) => [name, ""])),
    int_info: record("int_info", {
      bits_per_digit: 30,
      sizeof_digit: 4,
      default_max_str_digits: 4300,
      str_digits_check_threshold: 640,
    }),
    hash_info: record("hash_info", {
      width: 64,
      modulus: 2n ** 61n - 1n,
      inf: 314159,
      nan: 0,
      imag: 1000003,
      algorithm: "patois",
      hash_bits: 64,
      seed_bits: 0,
      cutoff: 0,
    }),
    platlibdir: "lib",
    flags: flags(),
    thread_info: record("thread_info", { name: null, lock: null, version: null }),
    warnoptions: [],
    _xoptions: new Dict(),
    _home: null,
    dont_write_bytecode: true,
    pycache_prefix: null,
    "getfilesystemencoding()": () => "utf-8",
    "getfilesystemencodeerrors()": () => "surrogateescape",
    "is_finalizing()": () => false,
  });
}
