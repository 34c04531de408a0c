// The object model. Everything outside this folder imports it from here.

export * from "./attributes.js";
export * from "./builtin.js";
export * from "./builtin-names.js";
export * from "./call.js";
export * from "./descriptors.js";
export * from "./dict.js";
export * from "./dispatchers.js";
export * from "./entries.js";
export * from "./errors.js";
export * from "./function.js";
export * from "./hash.js";
export * from "./implement.js";
export * from "./integers.js";
export * from "./iteration.js";
export * from "./keyword-call.js";
export * from "./operators.js";
export * from "./protocols.js";
export * from "./resolution.js";
export { closeGate, intern, MAX_KEYED_NAME, propertiesOf, shapeOf } from "./shape.js";
export * from "./signature.js";
export * from "./sites.js";
export * from "./state.js";
export * from "./type.js";
export * from "./types.js";
export * from "./units.js";
export * from "./values.js";
export * from "./warnings.js";
