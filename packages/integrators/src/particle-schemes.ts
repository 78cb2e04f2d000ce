import { InputError, type Configuration, type ParticleScheme, type ParticleSystem } from "@fluctfem/core";
import { displace } from "./configuration.js";

const vectors = ({ mobility }: ParticleSystem, count: number): Float64Array[] =>
  Array.from({ length: count }, () => new Float64Array(mobility.size));

/** out = M (load + F) + flow, where the mobility is. It changes `load`. */
function velocityAt(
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
function eulerMove(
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

/** Euler and Maruyama's step without kT ∇·M. Where the mobility varies, it gathers bodies where they are slow. */
export const eulerWithoutDrift: ParticleScheme = {
  order: 1,
  drift: false,
  stages(system) {
    const { mobility, kT } = system;
    const [load, velocity, kick, move] = vectors(system, 4);
    let start: Configuration;
    return {
      begin(configuration, time, random) {
        mobility.moveTo((start = configuration));
        velocityAt(system, start, time, load.fill(0), velocity);
        if (kT > 0) mobility.drawVelocity(random, kick);
      },
      predict: (step, out) => displace(start, eulerMove(kT, step, velocity, kick, move), out),
    };
  },
};

/**
 * Fixman's scheme in Heun's form. One Brownian force acts at the start and at the predicted end, and the change of
 * the mobility between the two gives kT ∇·M on average. Without noise it is of second order.
 */
export const predictorCorrector: ParticleScheme = {
  order: 1,
  drift: true,
  stages(system) {
    const { mobility, kT } = system;
    if (!mobility.drawForce) {
      throw new InputError(
        "the predictor–corrector needs a random force, and this mobility draws only velocities",
        {
          place: "scheme",
          remedy: "Use a scheme with random finite differences.",
        },
      );
    }
    const [load, velocity, kick, move, brownian, later] = vectors(system, 6);
    let start: Configuration;
    let startTime = 0;
    return {
      begin(configuration, time, random) {
        mobility.moveTo((start = configuration));
        velocityAt(system, start, (startTime = time), load.fill(0), velocity);
        if (kT === 0) return;
        mobility.drawForce?.(random, brownian);
        mobility.apply(brownian, kick);
      },
      predict: (step, out) => displace(start, eulerMove(kT, step, velocity, kick, move), out),
      correct(step, predicted) {
        mobility.moveTo(predicted, true);
        const amplitude = Math.sqrt((2 * kT) / step);
        for (let i = 0; i < load.length; i++) load[i] = amplitude * brownian[i];
        velocityAt(system, predicted, startTime + step, load, later);
        eulerMove(kT, step, velocity, kick, move);
        for (let i = 0; i < move.length; i++) move[i] = (move[i] + step * later[i]) / 2;
        displace(start, move, predicted);
      },
    };
  },
};
