// For fluctfem's own packages, which are released together. It may change in any release.
export { decodeText, expectAtMost, indexOfName, parseNumber, plainBytes } from "./text.js";
