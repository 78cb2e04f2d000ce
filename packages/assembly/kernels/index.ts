export { densityProduct, densityRoot, root } from "./flux";
export { cellMatrix } from "./cell-matrix";
export { strain, stress } from "./strain";
export { scatter } from "./scatter";
export { substitute } from "./condensation";
