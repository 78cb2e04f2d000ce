export { fluxNoise, linearizedFluxNoise, type FluxNoise } from "./flux-noise.js";
export type { GibbsSampler, SamplerState } from "./gibbs/sampler.js";
export {
  gaussSeidelSampler,
  multigridSampler,
  type MultigridSamplerOptions,
  type SamplerOptions,
} from "./gibbs/samplers.js";
export { matrixRootNoise } from "./matrix-root-noise.js";
export { RandomStream, type RandomState } from "./random-stream.js";
export { stressNoise } from "./stress-noise.js";
