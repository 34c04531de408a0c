// Test files of inputs and what they parse to. This loads none of the generator.

export { runTests, type Testable, type TestReport, type TestResult } from "./run.js";
