export { bodyExpression, type BodyExpression } from "./body-expression.js";
export {
  FORCES,
  buildForces,
  expectFinite,
  forceKeys,
  keyedForce,
  type CaseForce,
  type ForceContext,
  type KeyedForce,
} from "./forces.js";
export { particleMeasure, type MeasureOfParticles, type ParticleContext } from "./particle-measure.js";
export { PARTICLE_SCHEMES, particlesPlugin } from "./plugin.js";
export { readPositions } from "./position-table.js";
export { rowsOf } from "./rows.js";
export { judgeSteps } from "./step-warnings.js";
