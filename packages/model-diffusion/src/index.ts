export { diffusionModel, diffusionPlugin } from "./model.js";
export { keyedTerm, type CaseTerm, type KeyedTerm, type TermScope } from "./terms.js";
