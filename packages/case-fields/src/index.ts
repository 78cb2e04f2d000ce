export { buildFields, type FieldDescription, type FieldProblem } from "./build-fields.js";
export { fieldMeasure, type FieldContext, type MeasureOfField } from "./field-measure.js";
export { fieldKeys, type FieldSettings } from "./keys.js";
export { ELEMENTS, FIELD_SCHEMES } from "./kinds.js";
export { fieldsPlugin } from "./plugin.js";
export { buildMesh, buildSpace, factorFill, interpolateKey, type MemoryEstimate } from "./space.js";
