export { CaseSource, type CaseSourceOptions } from "./case-source.js";
export type { FieldMeasure, MeasureContext } from "./diffusion/measure.js";
export type { CaseTerm } from "./diffusion/terms.js";
export type { MeshSummary } from "./domain.js";
export { parseExpression, type Expression } from "./expression/expression.js";
export { prepareCase } from "./prepare.js";
export type { CasePlugin } from "./registry.js";
export { renderReport, type ReportOptions } from "./report/report.js";
export { resultTables } from "./report/results.js";
export type {
  CaseHost,
  Frame,
  GroupRun,
  Poses,
  Recorder,
  RunPlan,
  Simulation,
  Summary,
  TableTask,
} from "./simulation.js";
export { sweepOf, type Sweep, type SweepPlot } from "./sweep/points.js";
export type { Measurement, ParticleContext, ParticleMeasure, StartResponse } from "./flow/measure.js";
export type { CaseForce, ForceContext } from "./flow/energies.js";
