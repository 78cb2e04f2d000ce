// For fluctfem's own packages, which are released together. It may change in any release.
export { default as BUILT_IN } from "./built-in.js";
