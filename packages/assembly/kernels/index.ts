export { densityProduct, densityRoot, product, root } from "./flux";
export { cellMatrix } from "./cell-matrix";
export { strain, stress } from "./strain";
export { scatter } from "./scatter";
export { substitute } from "./condensation";
export { clear, linearLoad } from "./linear-flux";
export { bubbleRoot } from "./bubble-root";
