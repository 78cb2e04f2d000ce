export { densityProduct, densityRoot, root } from "./flux";
export { cellMatrix, strain, stress } from "./strain";
export { scatter } from "./scatter";
