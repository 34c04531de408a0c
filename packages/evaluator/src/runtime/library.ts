/**
 * A tree of source files that programs can import. Given a path such as `"pkg/mod.py"`, it returns the file's text or
 * bytes, or `undefined` if there is no such file. A path never holds `.` or `..`, and never begins with `/`.
 */
export interface Library {
  /** Reads a file. */
  (path: string): string | Uint8Array | undefined;
  /** The absolute path at which programs see the tree. By default it is `/lib/N`, where N is its index in the list. */
  readonly root?: string | undefined;
  /** The names in a folder, or `undefined` if there is no such folder. The top folder is `""`. */
  readonly list?: ((folder: string) => readonly string[] | undefined) | undefined;
  /** Modules of host functions for the library's files to import. Each is made on import, with a meter to charge. */
  readonly modules?: Readonly<Record<string, (meter: LibraryMeter) => object>> | undefined;
  /** Built-in modules that a language leaves out of its own bundle. Only `@patois/python-stdlib` sets this. */
  readonly natives?: LibraryNatives | undefined;
}

/** Modules that are written on a language's internals, and so work only with the copy of it that they were built on. */
export interface LibraryNatives {
  /** The module that exports this object as `natives`. An isolate's process imports its own copy from there. */
  readonly entry: string;
  /** The language that they belong to. */
  readonly language: {
    /** Its name, for error messages. */
    readonly name: string;
    /** Its `parse`, which tells one copy of the language from another. */
    readonly parse: unknown;
  };
  /** The modules by name, in a form that only the language knows. */
  readonly modules: object;
}

/** Charges the run in progress for the work of a library's host function. Each call throws if it passes a limit. */
export interface LibraryMeter {
  /** Takes steps. */
  spend(steps: number): void;
  /** Takes bytes of memory. */
  allocate(bytes: number): void;
}
