export { inSpaceAndTime, ofOneVariable, spatial } from "./coefficients.js";
export { constantOf, parseExpression, type Expression } from "./expression.js";
export type { Interval } from "./intervals.js";
export { namesIn, type Parameters } from "./parser.js";
export { parseSum } from "./sum.js";
