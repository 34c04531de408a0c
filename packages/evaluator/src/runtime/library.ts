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
  /** Modules of host functions that the library's files import. Each is as an entry of the `modules` option. */
  readonly modules?: Readonly<Record<string, object>> | undefined;
}
