import { parser } from "@patois/parser/python";
import { defineLanguage, type Language } from "../../index.js";
import { memoryVolume } from "./files/memory-volume.js";
import { fromHost, toHost } from "./host/data.js";
import { HostObject } from "./host/object.js";
import { currentProgram } from "./host/program.js";
import { promises } from "./host/promises.js";
import { repl, show } from "./host/repl.js";
import { describe, isLibrary, report, reportSyntax } from "./host/traceback.js";
import {
  adapt,
  Dict,
  faultFor,
  NameError,
  nameException,
  newException,
  quickTruth,
  RecursionError,
  repr,
  truthy,
  widenEntry,
} from "./kernel/index.js";
import { lowerProgram } from "./lower/index.js";
import { setUpBuiltins } from "./setup.js";

/** Python 3.11. */
export const python: Language = defineLanguage({
  name: "python",
  extensions: [".py"],
  parser,
  lower: (program, purpose) => {
    currentProgram().file = program.source.file;
    return lowerProgram(program, purpose);
  },
  builtins: Object.fromEntries(setUpBuiltins()),
  numbers: "exact",
  records: (members) => (members === undefined ? new Dict() : new HostObject(members)),
  fromHost,
  toHost,
  promises,
  volume: memoryVolume,
  recursionLimit: 1000,
  tailCalls: false,
  truthy,
  quickTruth,
  adapt,
  widen: widenEntry,
  caught: (fault) => fault,
  unknownName: (name, similar) =>
    faultFor(
      nameException(NameError, `name '${name}' is not defined`, name),
      similar === undefined ? [] : [`did you mean '${similar}'?`],
    ),
  tooDeep: (limit) =>
    faultFor(newException(RecursionError, "maximum recursion depth exceeded"), limit === undefined ? [] : [limit]),
  show,
  inspect: repr,
  describe,
  report,
  reportSyntax,
  isLibrary,
  repl,
});
