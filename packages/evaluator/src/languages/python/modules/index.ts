// The standard library: each module's members, made when it is first imported, or its source in Python.

import type { Library } from "../importer/find.js";
import { bisectModule } from "./bisect.js";
import { builtinsModule } from "./builtins.js";
import { collectionsModule } from "./collections/index.js";
import { copyCoreModule } from "./copy-core.js";
import { functoolsModule } from "./functools/index.js";
import { heapqModule } from "./heapq.js";
import { itertoolsModule } from "./itertools/index.js";
import { jsonCoreModule, jsonDecoderSource, jsonEncoderSource } from "./json/index.js";
import { mathModule } from "./math/index.js";
import { operatorModule } from "./operator.js";
import { randomModule } from "./random/index.js";
import { reModule } from "./re/index.js";
import { schedulingModule } from "./scheduling.js";
import { sources } from "./sources.js";
import { stringParserModule } from "./string.js";
import { sysModule } from "./sys.js";
import { timeModule } from "./time.js";
import { typingModule } from "./typing/index.js";

/** Every module that Python has without the host's help. */
export function standardModules(): Library {
  return {
    ...sources,
    math: mathModule,
    random: randomModule,
    _string: stringParserModule,
    builtins: builtinsModule,
    sys: sysModule,
    time: timeModule,
    _scheduling: schedulingModule,
    _json: jsonCoreModule,
    itertools: itertoolsModule,
    "json.decoder": jsonDecoderSource,
    "json.encoder": jsonEncoderSource,
    operator: operatorModule,
    re: reModule,
    bisect: bisectModule,
    heapq: heapqModule,
    collections: collectionsModule,
    _copy: copyCoreModule,
    functools: functoolsModule,
    typing: typingModule,
  };
}
