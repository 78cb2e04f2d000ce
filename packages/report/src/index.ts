export { renderReport, type ReportOptions } from "./report.js";
export { resultTables, type Presenter } from "./results.js";
