// For fluctfem's own packages, which are released together. It may change in any release.
export { tfjsAllowsThreads } from "./node/module.js";
