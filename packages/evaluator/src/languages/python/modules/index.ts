// The standard library: each module's members, made when it is first imported, or its source in Python.

import type { Library } from "../importer/find.js";
import { abcSource } from "./abc.js";
import { bisectModule } from "./bisect.js";
import { builtinsModule } from "./builtins.js";
import { COUNTER, collectionsModule, WRAPPERS } from "./collections/index.js";
import { collectionsAbcSource } from "./collections-abc.js";
import { contextlibSource } from "./contextlib.js";
import { copySource } from "./copy.js";
import { dataclassesSource } from "./dataclasses.js";
import { enumSource } from "./enum.js";
import { fractionsSource } from "./fractions.js";
import { functoolsSource } from "./functools/decorators.js";
import { functoolsModule } from "./functools/index.js";
import { FUTURE } from "./future.js";
import { HEAPQ_MERGE, heapqModule } from "./heapq.js";
import { itertoolsModule } from "./itertools/index.js";
import { jsonCoreModule, jsonDecoderSource, jsonEncoderSource, jsonSource } from "./json/index.js";
import { mathModule } from "./math/index.js";
import { operatorModule } from "./operator.js";
import { randomModule } from "./random/index.js";
import { reModule } from "./re/index.js";
import { statisticsSource } from "./statistics.js";
import { STRING_SOURCE, stringParserModule } from "./string.js";
import { sysModule } from "./sys.js";
import { timeModule } from "./time.js";
import { typesSource } from "./types.js";
import { typingClassesSource } from "./typing/classes.js";
import { typingModule } from "./typing/index.js";
import { typingToolsSource } from "./typing/tools.js";

/** Every module that Python has without the host's help. */
export function standardModules(): Library {
  return {
    math: mathModule,
    random: randomModule,
    fractions: fractionsSource,
    statistics: statisticsSource,
    string: STRING_SOURCE,
    _string: stringParserModule,
    __future__: FUTURE,
    builtins: builtinsModule,
    sys: sysModule,
    time: timeModule,
    _json: jsonCoreModule,
    itertools: itertoolsModule,
    json: jsonSource,
    "json.decoder": jsonDecoderSource,
    "json.encoder": jsonEncoderSource,
    operator: operatorModule,
    re: reModule,
    bisect: bisectModule,
    heapq: heapqModule,
    _heapq_merge: HEAPQ_MERGE,
    collections: collectionsModule,
    _collections_counter: COUNTER,
    _collections_wrappers: WRAPPERS,
    abc: abcSource,
    "collections.abc": collectionsAbcSource,
    contextlib: contextlibSource,
    copy: copySource,
    dataclasses: dataclassesSource,
    enum: enumSource,
    functools: functoolsModule,
    _functools: functoolsSource,
    types: typesSource,
    typing: typingModule,
    _typing_classes: typingClassesSource,
    _typing_tools: typingToolsSource,
  };
}
