import { InputError, type Configuration, type ParticleScheme } from "@fluctfem/core";
import { displace } from "./configuration.js";
import { eulerMove, vectors, velocityAt } from "./scheme-parts.js";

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
