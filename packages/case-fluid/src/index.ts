export { buildStokes, flowDimension, fluidOf, sizingFor, type Fluid } from "./fluid.js";
export { flowFields, flowFrame, shownNodes, type FlowFrame } from "./frames.js";
export { fluidKeys, outputOf, vector, type FluidSettings } from "./keys.js";
export { flowMemory, nodesPerCell } from "./memory.js";
export { FLUID_NOISES, PAIRS, fluidPlugin } from "./plugin.js";
