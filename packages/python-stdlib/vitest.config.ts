// The evaluator's settings make tests that overflow the stack on purpose reliable.
export { default } from "../evaluator/vitest.config.js";
