export { presenterOf, type BuiltIn } from "./built-in.js";
export type { GroupOutcome, GroupState } from "./case-group.js";
export { checkMeasure, checkModel } from "./conformance.js";
export { prepareCase } from "./prepare.js";
export type { GroupRun, Poses, Recorder, Simulation } from "./simulation.js";
