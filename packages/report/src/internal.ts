// For fluctfem's own packages, which are released together. It may change in any release.
export { resultFiles } from "./files.js";
export { Html, markup } from "./html.js";
export { LiveView } from "./live-view.js";
export { chartFigure, heatmapFigure } from "./plots.js";
export { atVertices } from "./section.js";
export { FIGURE_STYLE, PAGE_STYLE } from "./style.js";
export type { Units } from "./units.js";
