// The hooks of `sys`: functions that a program may replace or register.

import { allocate, spend, type Value } from "../../../index.js";
import { reportException } from "../host/traceback.js";
import { importModule } from "../importer/import.js";
import { fromSys } from "../importer/state.js";
import {
  apply,
  builtin,
  call2,
  callMethod,
  costing,
  type Dict,
  getAttribute,
  isException,
  Keywords,
  type Members,
  NotImplementedError,
  raise,
  repr,
  setAttribute,
  Tuple,
  toText,
  typeError,
  typeName,
} from "../kernel/index.js";
import { asyncHookMembers } from "./scheduling.js";

function writeTo(stream: "stdout" | "stderr", text: string): null {
  const file = fromSys(stream, () => null);
  if (file !== null) callMethod(file, "write", `${text}\n`);
  return null;
}

function display(value: Value): null {
  if (value === null) return null;
  writeTo("stdout", repr(value));
  setAttribute(importModule("builtins"), "_", value);
  return null;
}

function showException(_type: Value, value: Value): null {
  if (!isException(value)) typeError(`Exception expected for value, ${typeName(value)} found`);
  return writeTo("stderr", reportException(value));
}

function unsupported(what: string): (hook: Value) => null {
  return (hook) => (hook === null ? null : raise(NotImplementedError, `${what} is not available: code is compiled`));
}

/** The hooks, each also under the name that keeps its original value. */
export function hookMembers(): Members {
  const auditors: Value[] = [];
  const originals = [
    builtin("displayhook(object, /)", costing(2, display)),
    builtin("breakpointhook(*args, **kwargs)", (args: Value[], kwargs: Dict) =>
      apply(getAttribute(importModule("_breakpoint"), "hook"), Keywords.join(args, kwargs)),
    ),
    builtin("excepthook(exctype, value, traceback, /)", showException),
    builtin("unraisablehook(unraisable, /)", (info: Value) => showException(null, getAttribute(info, "exc_value"))),
  ];
  return {
    ...Object.fromEntries(originals.flatMap((hook) => [hook.name, `__${hook.name}__`].map((name) => [name, hook]))),
    "addaudithook(hook)": (hook: Value) => {
      allocate(8);
      auditors.push(hook);
      return null;
    },
    "audit(event, /, *args)": (event: Value, args: Value[]) => {
      const name = toText(event, "audit() argument 1");
      spend(auditors.length);
      for (const hook of [...auditors]) call2(hook, name, new Tuple(args));
      return null;
    },
    ...asyncHookMembers(),
    "gettrace()": () => null,
    "getprofile()": () => null,
    "settrace(function, /)": unsupported("tracing"),
    "setprofile(function, /)": unsupported("profiling"),
  };
}
