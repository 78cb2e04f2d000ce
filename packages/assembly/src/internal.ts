// For fluctfem's own packages, which are released together. It may change in any release.
export { loadAssembler } from "./forms.js";
export { forCellMasses, scaledMassBounds } from "./mass.js";
export { expectConditionsOn } from "./boundary-checks.js";
export { BubbleRoot } from "./bubble-root.js";
export { curvedStrain, fusedGradient } from "./unlisted.js";
