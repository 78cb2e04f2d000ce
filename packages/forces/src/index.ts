export { potentialForce, type Potential, type PotentialOptions } from "./potential.js";
export { sumForces } from "./sum.js";
