// The built-in modules and the lowering that only CPython's library needs. They have an entry of their own, so that a
// bundle without `@patois/python-stdlib` does not pay for them.

import type { LibraryNatives } from "../../index.js";
import { addErrnos } from "./files/errors.js";
import type { Library } from "./importer/find.js";
import { python } from "./index.js";
import { installLaziness } from "./lower/index.js";
import { laziness } from "./lower/laziness.js";
import { arrayModule } from "./modules/array/index.js";
import awaitingTasksSource from "./modules/awaiting-tasks.py";
import { binasciiModule } from "./modules/binascii/index.js";
import { csvLinesModule } from "./modules/csv-lines.js";
import { dateFieldsModule } from "./modules/date-fields.js";
import { decimalArithmeticModule } from "./modules/decimal-arithmetic.js";
import { impModule } from "./modules/imp.js";
import { inboxModule } from "./modules/inbox.js";
import { ioModule } from "./modules/io.js";
import { plainPickleModule } from "./modules/pickle/index.js";
import { errnoModule, RARE_ERRNOS } from "./modules/posix/errno.js";
import { posixModule } from "./modules/posix/index.js";
import systemRandomSource from "./modules/random/system.py";
import reScannerSource from "./modules/re/scanner.py";
import { runtimeModule } from "./modules/runtime.js";
import { structModule } from "./modules/struct/index.js";
import { sysSettingsModule } from "./modules/sys-settings.js";
import { transcodingModule } from "./modules/transcoding.js";
import { implementMemoryview } from "./types/buffers/memoryview.js";
import { recipeFor } from "./types/recipes.js";
import { installRecipes } from "./types/reduce.js";

installLaziness(laziness);
installRecipes(recipeFor);
implementMemoryview();
addErrnos(RARE_ERRNOS);

const modules: Library = {
  _imp: impModule,
  _runtime: runtimeModule,
  _sys: sysSettingsModule,
  _io: ioModule,
  errno: errnoModule,
  posix: posixModule,
  _decimal_arithmetic: decimalArithmeticModule,
  array: arrayModule,
  _binascii: binasciiModule,
  _csv_lines: csvLinesModule,
  _date_fields: dateFieldsModule,
  _plain_pickle: plainPickleModule,
  _struct: structModule,
  _transcoding: transcodingModule,
  _inbox: inboxModule,
  // The part of `_awaiting` that needs `asyncio`.
  _awaiting_tasks: awaitingTasksSource,
  _system_random: systemRandomSource,
  _re_scanner: reScannerSource,
};

/** For `@patois/python-stdlib` alone, which brings these modules to a sandbox. It may change in any release. */
export const natives: LibraryNatives = { entry: "@patois/evaluator/python/natives", language: python, modules };
