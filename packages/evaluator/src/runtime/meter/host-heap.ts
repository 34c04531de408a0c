// Measuring the heap and forcing a garbage collection. Both are found by feature
// detection, and both do nothing in a browser or an edge worker.

type Collect = (options?: { readonly type: "minor" }) => void;

interface Host {
  readonly gc?: Collect;
  readonly process?: {
    readonly memoryUsage?: () => { readonly heapUsed: number; readonly arrayBuffers?: number };
    readonly getBuiltinModule?: (name: string) => unknown;
  };
}

const host = globalThis as Host;
let collector: Collect | null | undefined;

/** Finds V8's `gc` function. Node can get one at run time, from a context made while `--expose-gc` is set. */
function findCollector(): Collect | null {
  if (host.gc !== undefined) return host.gc;
  try {
    const v8 = host.process?.getBuiltinModule?.("v8") as { setFlagsFromString(flags: string): void };
    const vm = host.process?.getBuiltinModule?.("vm") as { runInNewContext(code: string): Collect };
    v8.setFlagsFromString("--expose-gc");
    try {
      return vm.runInNewContext("gc");
    } finally {
      v8.setFlagsFromString("--no-expose-gc");
    }
  } catch {
    return null;
  }
}

/** Bytes in use, garbage included, or `undefined` where the host cannot say. */
export function heapSize(): number | undefined {
  const usage = host.process?.memoryUsage?.();
  return usage?.heapUsed ? usage.heapUsed + (usage.arrayBuffers ?? 0) : undefined;
}

/** Frees garbage where the host allows it: only in the young generation, which is quick, or all of it. */
export function collectGarbage(extent: "young" | "all"): void {
  if (collector === undefined) collector = findCollector();
  if (extent === "all") collector?.();
  else collector?.({ type: "minor" });
}
