export { RigidBodies } from "./rigid-bodies.js";
export type { BodySurface } from "./surfaces.js";
export { FittedMobility, type FittedMobilityOptions } from "./fitted-mobility.js";
export { BodyGaps } from "./gaps.js";
export { configurationOf, sceneAt } from "./poses.js";
