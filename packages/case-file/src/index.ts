export { CaseSource, type CaseSourceOptions } from "./case-source.js";
export { sweepOf, type Sweep } from "./sweep.js";
export { createRegistry, type CaseHost, type CasePlugin } from "./plugin.js";
export type { Entry, Kind, Registry } from "./registry.js";
export { MODELS, keysOfModel, type BuildContext, type Model } from "./model.js";
export * from "./measure.js";
export type * from "./system.js";
export { combineCaseSystems } from "./combine.js";
export type { Resources, RunPlan } from "./host.js";
export { atKeys, joinKeys, keyedKind, type KeyedPart } from "./keyed-part.js";
export { withParameters } from "./parameters.js";
export {
  choice,
  count,
  either,
  exactlyOne,
  expression,
  flag,
  integer,
  list,
  mapOf,
  nonNegative,
  positive,
  real,
  section,
  text,
  validate,
} from "./values.js";
export {
  meshKeys,
  outputKeys,
  solverKeys,
  timeKeys,
  type DomainSettings,
  type Keys,
  type MeshSettings,
  type Settings,
} from "./keys.js";
export { MOST_SOLIDS, orientation, point, shapeOf, sharedShapes } from "./shapes.js";
export { buildDomain, finishDomain, generateDomain, readDomain } from "./domain.js";
export * from "./scene.js";
export {
  MOST_ITEMS,
  PROGRAM_BYTES,
  admitting,
  budgetOf,
  expectMemory,
  type Budget,
  type MeshSize,
} from "./limits.js";
export { checkedBy } from "./checked-by.js";
