// For fluctfem's own packages, which are released together. It may change in any release.
export { CASE_SCHEMAS } from "./schema/whole.js";
export { alternativesOf } from "./schema/values.js";
export { Html, markup } from "./report/html.js";
export { chartFigure, heatmapFigure } from "./report/plots.js";
export type { Curve } from "./report/presentation.js";
export { FIGURE_STYLE, PAGE_STYLE } from "./report/style.js";
export { resultFiles } from "./report/files.js";
export { LiveView } from "./report/live-view.js";
export { describePoint } from "./sweep/points.js";
