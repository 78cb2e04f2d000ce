export { loadCase, openCase, type LoadOptions, type OpenCase } from "./node/load-case.js";
export { readSummary, redrawReport } from "./node/redraw-report.js";
export { runCase, type RunOptions } from "./node/run-case.js";
