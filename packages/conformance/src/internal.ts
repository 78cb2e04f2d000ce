// For fluctfem's own packages, which are released together. It may change in any release.
export { expectPlain, noteData } from "./compare.js";
export { report, runCheck } from "./report.js";
