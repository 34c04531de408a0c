// The standard library: each module's members, made when it is first imported, or its source in Python.

/// <reference path="./py-files.d.ts" />

import type { Library } from "../importer/find.js";
import abcSource from "./abc.py";
import awaitingSource from "./awaiting.py";
import { bisectModule } from "./bisect.js";
import { builtinsModule } from "./builtins.js";
import counterSource from "./collections/counter.py";
import { collectionsModule } from "./collections/index.js";
import wrappersSource from "./collections/wrappers.py";
import collectionsAbcSource from "./collections-abc.py";
import contextlibSource from "./contextlib.py";
import copySource from "./copy.py";
import { copyCoreModule } from "./copy-core.js";
import dataclassesSource from "./dataclasses.py";
import enumSource from "./enum.py";
import fractionsSource from "./fractions.py";
import functoolsSource from "./functools/decorators.py";
import { functoolsModule } from "./functools/index.js";
import futureSource from "./future.py";
import { heapqModule } from "./heapq.js";
import heapqMergeSource from "./heapq-merge.py";
import { itertoolsModule } from "./itertools/index.js";
import { jsonCoreModule, jsonDecoderSource, jsonEncoderSource } from "./json/index.js";
import jsonSource from "./json/json.py";
import { mathModule } from "./math/index.js";
import { operatorModule } from "./operator.js";
import { randomModule } from "./random/index.js";
import systemRandomSource from "./random/system.py";
import { reModule } from "./re/index.js";
import reScannerSource from "./re/scanner.py";
import { schedulingModule } from "./scheduling.js";
import statisticsSource from "./statistics.py";
import { stringParserModule } from "./string.js";
import stringSource from "./string.py";
import { sysModule } from "./sys.js";
import { timeModule } from "./time.js";
import typesSource from "./types.py";
import typingClassesSource from "./typing/classes.py";
import { typingModule } from "./typing/index.js";
import typingToolsSource from "./typing/tools.py";

/** Every module that Python has without the host's help. */
export function standardModules(): Library {
  return {
    math: mathModule,
    random: randomModule,
    _system_random: systemRandomSource,
    fractions: fractionsSource,
    statistics: statisticsSource,
    string: stringSource,
    _string: stringParserModule,
    // Only `annotations` changes anything, and the lowering sees to that.
    __future__: futureSource,
    builtins: builtinsModule,
    sys: sysModule,
    time: timeModule,
    _scheduling: schedulingModule,
    // Host promises as awaitables, and `await` at the top level.
    _awaiting: awaitingSource,
    _json: jsonCoreModule,
    itertools: itertoolsModule,
    json: jsonSource,
    "json.decoder": jsonDecoderSource,
    "json.encoder": jsonEncoderSource,
    operator: operatorModule,
    re: reModule,
    _re_scanner: reScannerSource,
    bisect: bisectModule,
    heapq: heapqModule,
    _heapq_merge: heapqMergeSource,
    collections: collectionsModule,
    _collections_counter: counterSource,
    // `ChainMap`, `UserDict`, `UserList` and `UserString`.
    _collections_wrappers: wrappersSource,
    // It is `object.__new__` that refuses a class whose `__abstractmethods__` is not empty.
    abc: abcSource,
    "collections.abc": collectionsAbcSource,
    // Of the asynchronous half, it has only `asynccontextmanager`.
    contextlib: contextlibSource,
    copy: copySource,
    _copy: copyCoreModule,
    // Methods that run often are generated as source, with one `exec` for each class.
    dataclasses: dataclassesSource,
    // Members are plain attributes of their class, so reading one costs no more than any other.
    enum: enumSource,
    functools: functoolsModule,
    // The part of `functools` that works on classes and methods.
    _functools: functoolsSource,
    types: typesSource,
    typing: typingModule,
    // `Generic` and `Protocol`.
    _typing_classes: typingClassesSource,
    // The part of `typing` that makes classes from annotations, reads annotations, and marks functions.
    _typing_tools: typingToolsSource,
  };
}
