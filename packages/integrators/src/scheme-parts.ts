import type { Configuration, ParticleSystem } from "@fluctfem/core";

export const vectors = ({ mobility }: ParticleSystem, count: number): Float64Array[] =>
  Array.from({ length: count }, () => new Float64Array(mobility.size));

/** out = M (load + F) + flow, where the mobility is. It changes `load`. */
export function velocityAt(
  { mobility, force }: ParticleSystem,
  at: Configuration,
  time: number,
  load: Float64Array,
  out: Float64Array,
): void {
  force?.add(at, time, load);
  mobility.apply(load, out);
  mobility.addFlow?.(time, out);
}

/** out = step × velocity + √(2 kT step) × kick */
export function eulerMove(
  kT: number,
  step: number,
  velocity: Float64Array,
  kick: Float64Array,
  out: Float64Array,
): Float64Array {
  const amplitude = Math.sqrt(2 * kT * step);
  for (let i = 0; i < out.length; i++) out[i] = step * velocity[i] + amplitude * kick[i];
  return out;
}
