/** Each file of the library by its path, deflated and then in Base64. scripts/archive.js writes the module. */
export const archive: Readonly<Record<string, string>>;
