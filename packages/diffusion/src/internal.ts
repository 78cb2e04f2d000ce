// For fluctfem's own packages, which are released together. It may change in any release.
export { parseSpeciesSum } from "./terms/reaction-equation.js";
