export { potentialForce, type PotentialOptions } from "./potential.js";
export { sumForces } from "./sum.js";
export { pairForce, type PairOptions } from "./pairs.js";
