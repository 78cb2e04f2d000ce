// For fluctfem's own packages, which are released together. It may change in any release.
export { describePoint, describeValue, formatBytes, formatJson } from "./format.js";
export { suggest } from "./spelling.js";
export { SUMMARY_FORMAT } from "./summary.js";
export { plainBytes } from "./text.js";
export { movingRefusals } from "./places.js";
