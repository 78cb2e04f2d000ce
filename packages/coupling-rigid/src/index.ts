export { RigidBodies } from "./rigid-bodies.js";
export type { BodySurface } from "./surfaces.js";
