export {
  CaseSource,
  sweepOf,
  type CaseSourceOptions,
  type Frame,
  type Measurement,
  type RunPlan,
  type StartResponse,
  type Sweep,
} from "@fluctfem/case-file";
export type { CaseForce, ForceContext } from "@fluctfem/case-particles";
export type { MeshSummary, Summary, SweepPlot } from "@fluctfem/core";
export { parseExpression, type Expression } from "@fluctfem/expression";
export type { CaseTerm } from "@fluctfem/model-diffusion";
export type { GroupRun, Poses, Recorder } from "@fluctfem/run";
export {
  checkMeasure,
  checkModel,
  prepareCase,
  renderReport,
  resultTables,
  type CaseHost,
  type CasePlugin,
  type ReportOptions,
  type Simulation,
  type TableTask,
} from "./cases.js";
export type { FieldMeasure, MeasureContext, ParticleContext, ParticleMeasure } from "./short-measures.js";
