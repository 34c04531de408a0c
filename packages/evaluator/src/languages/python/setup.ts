// Puts the runtime together: gives the built-in classes their methods, hands the compiler and the standard library to
// the folders below them, and lists the built-in names.

import type { Value } from "../../index.js";
import { builtinFunctions } from "./builtins/index.js";
import { implementOSError } from "./files/os-error.js";
import { listGuestFolder, readGuestFile } from "./files/sources.js";
import { installGuestFiles } from "./importer/files.js";
import { installLibrary } from "./importer/find.js";
import { importModule } from "./importer/import.js";
import * as kernel from "./kernel/index.js";
import { compiler } from "./lower/index.js";
import { standardModules } from "./modules/index.js";
import { evalBuiltins } from "./ops/eval.js";
import { implementAsyncGenerator } from "./types/async-generator.js";
import { memoryviewType } from "./types/buffers/view.js";
import { implementBytearray } from "./types/bytearray.js";
import { implementBytes } from "./types/bytes.js";
import { installCompiler } from "./types/compiler.js";
import { implementComplex } from "./types/complex.js";
import { implementCoroutine } from "./types/coroutine.js";
import { implementDescriptors } from "./types/descriptors.js";
import { implementDict } from "./types/dict.js";
import { implementExceptionGroups } from "./types/exception-group.js";
import { implementExceptions } from "./types/exceptions.js";
import { implementFloat } from "./types/float.js";
import { implementFunctions } from "./types/function.js";
import { implementGenerator } from "./types/generator.js";
import { implementInt } from "./types/int.js";
import { implementList } from "./types/list.js";
import { implementModule } from "./types/module.js";
import { implementObject } from "./types/object.js";
import { implementRange } from "./types/range.js";
import { implementSet } from "./types/set.js";
import { implementSlice } from "./types/slice.js";
import { implementStr } from "./types/str.js";
import { superType } from "./types/super.js";
import { installCodecImporter } from "./types/text/codecs/registry.js";
import { implementTuple } from "./types/tuple.js";
import { implementType } from "./types/type.js";

function implementTypes(): void {
  implementObject();
  implementType();
  implementDescriptors();
  implementFunctions();
  implementExceptions();
  implementOSError();
  implementExceptionGroups();
  implementModule();
  implementGenerator();
  implementCoroutine();
  implementAsyncGenerator();
  implementInt();
  implementFloat();
  implementComplex();
  implementDict();
  implementList();
  implementRange();
  implementSet();
  implementSlice();
  implementTuple();
  implementStr();
  implementBytes();
  implementBytearray();
}

export function setUpBuiltins(): Map<string, Value> {
  implementTypes();
  installCompiler(compiler);
  installCodecImporter(importModule);
  installGuestFiles({ read: readGuestFile, list: listGuestFolder });
  installLibrary(standardModules());
  const classes = [
    kernel.objectType,
    kernel.typeType,
    kernel.boolType,
    kernel.intType,
    kernel.floatType,
    kernel.complexType,
    kernel.strType,
    kernel.bytesType,
    kernel.bytearrayType,
    memoryviewType,
    kernel.listType,
    kernel.tupleType,
    kernel.dictType,
    kernel.setType,
    kernel.frozensetType,
    kernel.rangeType,
    kernel.sliceType,
    kernel.propertyType,
    kernel.classmethodType,
    kernel.staticmethodType,
    superType,
  ];
  return new Map<string, Value>([
    ...classes.map((type) => [type.name, type] as const),
    ...kernel.exceptionTypes,
    ...builtinFunctions(),
    ...evalBuiltins(),
    ["IOError", kernel.OSError],
    ["EnvironmentError", kernel.OSError],
    ["NotImplemented", kernel.NotImplemented],
    ["Ellipsis", kernel.Ellipsis],
    ["__name__", "__main__"],
    ["__doc__", null],
    ["__package__", null],
    ["__spec__", null],
    ["__debug__", true],
  ]);
}
