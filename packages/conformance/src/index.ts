export { checkElement } from "./element.js";
export { checkNoise } from "./noise.js";
export type { Check, ConformanceReport } from "./report.js";
export { checkPair, infSupConstant } from "./pair.js";
export { checkScheme } from "./scheme.js";
export { checkEquation, type EquationCheckOptions } from "./equation.js";
export { checkMobility, type MobilityCheckOptions } from "./mobility.js";
export { checkObserver } from "./observer.js";
