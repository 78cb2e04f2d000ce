export { potentialForce, type PotentialOptions } from "./potential.js";
export { sumForces } from "./sum.js";
export { pairForce, type PairOptions } from "./pairs.js";
export { angleForce, type Angle } from "./angles.js";
export { bondForce, type Bond } from "./bonds.js";
export type { ChainOptions } from "./members.js";
export { wallForce, type WallDistance, type WallForceOptions } from "./walls.js";
