// The part of `sys` that describes the interpreter.

import { numbers, type Value } from "../../../index.js";
import { apply, Dict, Keywords, type Members } from "../kernel/index.js";
import { namespaceType } from "../types/namespace.js";
import { structSequence } from "./struct-sequence.js";

const HEX_VERSION = 0x030b00f0;

function record(name: string, fields: Readonly<Record<string, Value>>): Value {
  return structSequence("sys", name, Object.keys(fields).join(" "))(...Object.values(fields));
}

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

function numberFormats(): Members {
  return {
    byteorder: "little",
    maxsize: 2n ** 63n - 1n,
    maxunicode: 0x10ffff,
    float_repr_style: "short",
    float_info: record("float_info", {
      max: numbers.float(Number.MAX_VALUE),
      max_exp: 1024,
      max_10_exp: 308,
      min: 2 ** -1022,
      min_exp: -1021,
      min_10_exp: -307,
      dig: 15,
      mant_dig: 53,
      epsilon: Number.EPSILON,
      radix: 2,
      rounds: 1,
    }),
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
  };
}

/** The members of `sys` that tell which Python this is, and how it was started. They show nothing of the host. */
export function interpreterMembers(): Members {
  const version = record("version_info", { major: 3, minor: 11, micro: 0, releaselevel: "final", serial: 0 });
  const implementation = { name: "patois", cache_tag: null, version, hexversion: HEX_VERSION };
  const places = "executable _base_executable prefix base_prefix exec_prefix base_exec_prefix abiflags _framework";
  return {
    ...numberFormats(),
    ...Object.fromEntries(places.split(" ").map((name) => [name, ""])),
    platform: "patois",
    platlibdir: "lib",
    // `platform` parses this, and needs the compiler in brackets.
    version: "3.11.0 (Patois) [JavaScript]",
    version_info: version,
    hexversion: HEX_VERSION,
    implementation: apply(namespaceType, Keywords.join([], Dict.of(Object.entries(implementation)))),
    flags: flags(),
    thread_info: record("thread_info", { name: null, lock: null, version: null }),
    warnoptions: [],
    _xoptions: new Dict(),
    _home: null,
    dont_write_bytecode: true,
    pycache_prefix: null,
    "getdefaultencoding()": () => "utf-8",
    "getfilesystemencoding()": () => "utf-8",
    "getfilesystemencodeerrors()": () => "surrogateescape",
    "is_finalizing()": () => false,
  };
}
