export { automaticBackend } from "./automatic.js";
export { float64Backend } from "./float64.js";
export { tfjsBackend, type Tfjs } from "./tfjs.js";
