// For fluctfem's own packages, which are released together. It may change in any release.
export { fusedLoad, type FusedLoad } from "./flux-noise.js";
