// For fluctfem's own packages, which are released together. It may change in any release.
export { addScaled, byLength, stack, type Stack } from "./blocks.js";
export { mergeByName } from "./combine.js";
export { asGroupState } from "./ensemble.js";
export { ImplicitStep } from "./implicit-step.js";
export { addCounts } from "./replica-group.js";
