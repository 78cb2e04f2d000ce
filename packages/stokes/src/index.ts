export type { FlowBoundary, VectorField } from "./conditions.js";
export type { Flow } from "./layout.js";
export { Stokes, type Forcing, type StokesOptions } from "./stokes.js";
