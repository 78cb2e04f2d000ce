// For this repository's own tools. It may change in any release.
export { CASE_SCHEMAS } from "./schema/whole.js";
export { alternativesOf } from "./schema/values.js";
