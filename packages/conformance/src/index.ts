export { checkElement } from "./element.js";
export { checkNoise } from "./noise.js";
export type { Check, ConformanceReport } from "./report.js";
export { checkPair, infSupConstant } from "./pair.js";
export { checkScheme } from "./scheme.js";
