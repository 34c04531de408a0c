// Modules. Their variables are cells, which compiled code holds, and `__dict__` is a live view of those.

import { allocate, type Callable, Cell, currentRealm, spend, type Value } from "../../../index.js";
import {
  AttributeError,
  apply,
  builtinNamed,
  call1,
  Dict,
  dictOf,
  findAttribute,
  Instance,
  implement,
  moduleType,
  noAttribute,
  PyObject,
  type PyType,
  perSandbox,
  raise,
  repr,
  str,
  subclassFor,
  toText,
} from "../kernel/index.js";

/** Variables by name. A cell that is not bound holds the built-in of its name, if there is one. */
interface Variables {
  cell(name: string): Cell;
  defines(name: string): boolean;
  defined(): string[];
}

class OwnVariables implements Variables {
  private readonly cells = new Map<string, Cell>();

  cell(name: string): Cell {
    let cell = this.cells.get(name);
    if (cell === undefined) {
      cell = new Cell(builtinNamed(name));
      this.cells.set(name, cell);
    }
    return cell;
  }

  defines(name: string): boolean {
    const value = this.cells.get(name)?.value;
    return value !== undefined && value !== builtinNamed(name);
  }

  defined(): string[] {
    return [...this.cells.keys()].filter((name) => this.defines(name));
  }
}

/** Single names go straight to the cells. The entries are brought up to date when they are counted or listed. */
export class ModuleDict extends Dict {
  /** Is told of each assignment or deletion before it is made. */
  onChange: ((name: string, value: Value | undefined) => void) | undefined = undefined;
  private isRefreshing = false;
  /** The names that were given the very built-in that they would otherwise fall back on. */
  private readonly restated = new Set<string>();
  /** For each name that waits for its first use, the function that binds it. */
  private deferred: Map<string, Callable> | undefined = undefined;

  constructor(
    readonly module: Module,
    private readonly variables: Variables,
  ) {
    super();
  }

  override get size(): number {
    this.refresh();
    return super.size;
  }

  override get(key: Value): Value | undefined {
    if (typeof key !== "string") return super.get(key);
    if (this.deferred !== undefined) this.settle(key);
    return this.defines(key) ? this.variables.cell(key).value : undefined;
  }

  override has(key: Value): boolean {
    return this.get(key) !== undefined;
  }

  override set(key: Value, value: Value): void {
    super.set(key, value);
    if (typeof key !== "string") return;
    this.onChange?.(key, value);
    this.deferred?.delete(key);
    allocate(96);
    this.variables.cell(key).value = value;
    if (value === builtinNamed(key)) this.restated.add(key);
  }

  override delete(key: Value): Value | undefined {
    const value = this.get(key);
    super.delete(key);
    if (typeof key !== "string" || value === undefined) return value;
    this.onChange?.(key, undefined);
    this.variables.cell(key).value = builtinNamed(key);
    this.restated.delete(key);
    return value;
  }

  override clear(): void {
    for (const key of this.keys()) this.delete(key);
  }

  override keys(): Value[] {
    this.refresh();
    return super.keys();
  }

  override values(): Value[] {
    this.refresh();
    return super.values();
  }

  /** Makes a name that falls back on the built-in `old` follow a change of that built-in. */
  followBuiltin(name: string, old: Value | undefined): void {
    const cell = this.variables.cell(name);
    if (cell.value === old && !this.restated.has(name)) cell.value = builtinNamed(name);
  }

  /** Has `bind` called when `name` is first read, or the entries are listed. */
  defer(name: string, bind: Callable): void {
    allocate(48);
    this.deferred ??= new Map();
    this.deferred.set(name, bind);
  }

  private settle(name: string): void {
    const bind = this.deferred!.get(name);
    if (bind === undefined) return;
    // The name stays listed meanwhile, so that a circular import finds it, and a failure leaves it for another try.
    if (!this.defines(name)) currentRealm().start(bind, true);
    this.deferred!.delete(name);
  }

  private defines(name: string): boolean {
    return this.variables.defines(name) || this.restated.has(name);
  }

  refresh(): this {
    if (this.isRefreshing) return this;
    for (const name of this.deferred?.keys() ?? []) this.settle(name);
    this.isRefreshing = true;
    try {
      const names = [...this.restated, ...this.variables.defined()];
      spend(names.length);
      for (const key of super.keys()) if (typeof key === "string" && !this.defines(key)) super.delete(key);
      for (const name of names) super.set(name, this.variables.cell(name).value as Value);
    } finally {
      this.isRefreshing = false;
    }
    return this;
  }
}

export class Module extends PyObject {
  declare dict: ModuleDict;

  constructor(
    readonly name: string,
    private readonly variables: Variables = new OwnVariables(),
  ) {
    super();
    this.dict = new ModuleDict(this, variables);
    if (!this.dict.has("__name__")) this.dict.set("__name__", name);
    if (!this.dict.has("__doc__")) this.dict.set("__doc__", null);
  }

  get type(): PyType {
    return moduleType;
  }

  /** Where a global lives. Until it is bound it holds the built-in of that name, if there is one. */
  cell(name: string): Cell {
    return this.variables.cell(name);
  }
}

/** `__main__`, whose variables are the sandbox's globals. */
export const mainModule: () => Module = perSandbox(() => new Module("__main__", currentRealm().globals));

/** Whether the module's own code is still running, as it is when a circular import meets it. */
export function isInitialising(module: Value): boolean {
  const spec = dictOf(module)?.get("__spec__") ?? null;
  return spec !== null && dictOf(spec)?.get("_initializing") === true;
}

/** `object` as an instance of `type`. For a subclass, it has the very `__dict__` that the built-in methods use. */
export function sharingDict(type: PyType, object: PyObject): Value {
  if (type === object.type) return object;
  const instance = new Instance(type, object);
  dictOf(instance);
  instance.dict = object.dict;
  return instance;
}

function newModule(cls: Value): Value {
  spend(4);
  const module = new Module("");
  module.dict.clear();
  return sharingDict(subclassFor(moduleType, cls), module);
}

function showModule(self: Module): string {
  const [name, file, spec, loader] = ["name", "file", "spec", "loader"].map(
    (key) => self.dict.get(`__${key}__`) ?? null,
  );
  const custom = loader && !spec ? findAttribute(loader, "module_repr") : undefined;
  if (custom !== undefined) return str(call1(custom, self));
  const start = `<module ${repr(name ?? "?")}`;
  if (typeof file === "string") return `${start} from ${repr(file)}>`;
  const origin = spec ? (findAttribute(spec, "origin") ?? "namespace") : loader && repr(loader);
  return origin === null ? `${start}>` : `${start} (${str(origin ?? null)})>`;
}

function missingAttribute(self: Module, name: string): Value {
  const own = self.dict.get(name);
  if (own !== undefined) return own;
  if (name === "__dict__") return self.dict.refresh();
  if (name === "__annotations__") {
    self.dict.set(name, new Dict());
    return self.dict.get(name)!;
  }
  const hook = self.dict.get("__getattr__");
  if (hook !== undefined) return call1(hook, name);
  if (!isInitialising(self)) return noAttribute(self, name);
  const owner = `partially initialized module ${repr(self.dict.get("__name__") ?? "?")}`;
  return raise(AttributeError, `${owner} has no attribute ${repr(name)} (most likely due to a circular import)`);
}

export function implementModule(): void {
  implement(moduleType, () => ({
    "static __new__(cls, /, *args, **kwargs)": newModule,
    "__init__(name, doc=)": (self: Module, name: Value, doc: Value = null) => {
      self.dict.set("__name__", toText(name, "module() argument 'name'"));
      self.dict.set("__doc__", doc);
      for (const key of ["__package__", "__loader__", "__spec__"]) self.dict.set(key, null);
      return null;
    },
    "__repr__()": showModule,
    "__getattr__(name, /)": (self: Module, name: Value) => missingAttribute(self, toText(name, "attribute name")),
    "__dir__()": (self: Module) => {
      const hook = self.dict.get("__dir__");
      return hook === undefined ? self.dict.keys() : apply(hook, []);
    },
  }));
}
