// For fluctfem's own packages, which are released together. It may change in any release.
export { MOST_CASE_BYTES } from "./case-source.js";
export { unknownsOf } from "./combine.js";
export { summariseMesh } from "./domain.js";
export { CASE_FORMAT, trailingKeys } from "./keys.js";
export { expectRunLength } from "./limits.js";
export { parametersOf, unusedParameters } from "./parameters.js";
export { outerKeys } from "./sweep.js";
export { alternativesOf, describe } from "./values.js";
