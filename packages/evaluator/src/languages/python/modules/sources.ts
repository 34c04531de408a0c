// The built-in modules that are written in Python. A bundle compresses better with their texts side by side.

/// <reference path="./py-files.d.ts" />

import type { Library } from "../importer/find.js";
import abcSource from "./abc.py";
import awaitingSource from "./awaiting.py";
import counterSource from "./collections/counter.py";
import wrappersSource from "./collections/wrappers.py";
import collectionsAbcSource from "./collections-abc.py";
import contextlibSource from "./contextlib.py";
import copySource from "./copy.py";
import dataclassesSource from "./dataclasses.py";
import enumSource from "./enum.py";
import fractionsSource from "./fractions.py";
import functoolsSource from "./functools/decorators.py";
import futureSource from "./future.py";
import heapqMergeSource from "./heapq-merge.py";
import jsonSource from "./json/json.py";
import statisticsSource from "./statistics.py";
import stringSource from "./string.py";
import typesSource from "./types.py";
import typingClassesSource from "./typing/classes.py";
import typingToolsSource from "./typing/tools.py";

/** The source of each module, by its name. */
export const sources: Library = {
  // It is `object.__new__` that refuses a class whose `__abstractmethods__` is not empty.
  abc: abcSource,
  // Host promises as awaitables, and `await` at the top level.
  _awaiting: awaitingSource,
  _collections_counter: counterSource,
  // `ChainMap`, `UserDict`, `UserList` and `UserString`.
  _collections_wrappers: wrappersSource,
  "collections.abc": collectionsAbcSource,
  // Of the asynchronous half, it has only `asynccontextmanager`.
  contextlib: contextlibSource,
  copy: copySource,
  // Methods that run often are generated as source, with one `exec` for each class.
  dataclasses: dataclassesSource,
  // Members are plain attributes of their class, so reading one costs no more than any other.
  enum: enumSource,
  fractions: fractionsSource,
  // The part of `functools` that works on classes and methods.
  _functools: functoolsSource,
  // Only `annotations` changes anything, and the lowering sees to that.
  __future__: futureSource,
  _heapq_merge: heapqMergeSource,
  json: jsonSource,
  statistics: statisticsSource,
  string: stringSource,
  types: typesSource,
  // `Generic` and `Protocol`.
  _typing_classes: typingClassesSource,
  // The part of `typing` that makes classes from annotations, reads annotations, and marks functions.
  _typing_tools: typingToolsSource,
};
