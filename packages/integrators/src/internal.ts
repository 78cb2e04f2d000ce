// For fluctfem's own packages, which are released together. It may change in any release.
export { groupWidth } from "./ensemble.js";
export { uniformOrientation, walkEquilibrium } from "./equilibrium.js";
