export type { Installation } from "./node/installation.js";
export { loadCase, openCase, type LoadOptions, type OpenCase } from "./node/load-case.js";
export { readSummary, redrawReport } from "./node/redraw-report.js";
export { resumeRun, runCase, type ResumeOptions, type RunOptions } from "./node/run-case.js";
export type { WorkOptions } from "./node/work/jobs.js";
export {
  submitCase,
  submitRun,
  waitForTasks,
  type Submission,
  type SubmitOptions,
} from "./node/slurm/submit.js";
export { collectRun, runTask } from "./node/slurm/tasks.js";
