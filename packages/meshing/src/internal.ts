// For fluctfem's own packages, which are released together. It may change in any release.
export { GAP_FLOOR } from "./check-scene.js";
