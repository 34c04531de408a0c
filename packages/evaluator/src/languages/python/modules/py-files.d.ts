// Importing a `.py` file gives its text. `py-files.ts`, at the root of the repository, sets up each tool for that.
declare module "*.py" {
  const source: string;
  export default source;
}
