export { RigidBodies } from "./rigid-bodies.js";
export type { BodySurface } from "./surfaces.js";
export { FittedMobility, type FittedMobilityOptions, type FittedMobilityState } from "./fitted-mobility.js";
export { BodyGaps } from "./gaps.js";
export { configurationOf, sceneAt } from "./poses.js";
export { TableBuilder, type TableOptions } from "./table/builder.js";
export { expectTable, type MobilityTable, type TableFingerprint } from "./table/table.js";
export { TabulatedMobility } from "./table/tabulated-mobility.js";
