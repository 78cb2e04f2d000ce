import type { Configuration, NormalSource, ParticleSystem } from "@fluctfem/core";
import { cloneConfiguration, displace } from "./configuration.js";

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

// The size of a random difference, in the system's length or in radians.
const DIFFERENCE = 1e-4;

/**
 * Draws a vector whose mean is ∇·M, and leaves the mobility at X. Unless the mobility has a way of its own, that is
 * (M(X + δw/2) − M(X − δw/2)) w/δ for normals w.
 */
export function drawDriftOf(
  system: ParticleSystem,
): (at: Configuration, random: NormalSource, out: Float64Array) => void {
  const { mobility, length = 1 } = system;
  const [w, move, load, response] = vectors(system, 4);
  let probe: Configuration | undefined;
  return (at, random, out) => {
    if (mobility.drawDrift) return mobility.drawDrift(random, out);
    const each = (mobility.size * at.dimension) / at.positions.length;
    probe ??= cloneConfiguration(at);
    random.fillNormal(w);
    out.fill(0);
    for (const sign of [1, -1]) {
      for (let i = 0; i < w.length; i++) {
        const delta = sign * DIFFERENCE * (i % each < at.dimension ? length : 1);
        move[i] = (delta * w[i]) / 2;
        load[i] = w[i] / delta;
      }
      displace(at, move, probe);
      mobility.moveTo(probe, true);
      mobility.apply(load, response);
      for (let i = 0; i < w.length; i++) out[i] += response[i];
    }
    mobility.moveTo(at, true);
  };
}
