export { AdaptiveMesh, type AdaptiveMeshOptions } from "./adaptive-mesh.js";
export { KernelCoupling, type CouplingOptions, type CouplingPart } from "./coupling.js";
export { ImmersedFluid, type ImmersedFluidState, type ImmersionOptions } from "./immersed-fluid.js";
export { ImmersedMobility } from "./immersed-mobility.js";
export { InertialStepper, type InertialOptions, type InertialState } from "./inertial-stepper.js";
export { cosineKernel, hydrodynamicRadius } from "./kernel.js";
export { ParticleResponse } from "./particle-response.js";
export { keepInside, type Confinement } from "./keep-inside.js";
export { immersedSystem, type ImmersedGroup, type ImmersedSystemOptions } from "./immersed-system.js";
