import type { Configuration, ParticleScheme } from "@fluctfem/core";
import { displace } from "./configuration.js";
import { drawDriftOf, eulerMove, vectors, velocityAt } from "./scheme-parts.js";
import { twoStages } from "./two-stage.js";

function eulerScheme(drift: boolean): ParticleScheme {
  return {
    order: 1,
    drift,
    stages(system, fixedStep) {
      const { mobility, force, kT } = system;
      const [load, velocity, kick, move] = vectors(system, 4);
      const drawDrift = drawDriftOf(system);
      const strength = drift ? kT : 0;
      let start: Configuration;
      return {
        begin(configuration, time, random) {
          mobility.moveTo((start = configuration));
          load.fill(0);
          if (mobility.combine && fixedStep) {
            force?.add(start, time, load);
            const noise = Math.sqrt((2 * kT) / fixedStep);
            return mobility.combine(
              { force: load, time, noise, loadDrift: strength, probeDrift: strength },
              random,
              velocity,
            );
          }
          velocityAt(system, start, time, load, velocity);
          if (kT > 0) mobility.drawVelocity(random, kick);
          if (strength === 0) return;
          drawDrift(start, random, move);
          for (let i = 0; i < move.length; i++) velocity[i] += kT * move[i];
        },
        predict: (step, out) => displace(start, eulerMove(kT, step, velocity, kick, move), out),
      };
    },
  };
}

/** Euler and Maruyama's step, with kT ∇·M from a random finite difference. */
export const eulerRfd: ParticleScheme = eulerScheme(true);

/** The same without kT ∇·M. Where the mobility varies, it gathers bodies where they are slow. */
export const eulerNoDrift: ParticleScheme = eulerScheme(false);

/**
 * For particles that a flow carries, one solve a step, with the load's part of the drift in it. The other part comes
 * from interpolating that flow again at the half step, which is a finite difference along the Brownian move itself.
 * With any other mobility, or steps that may be cut short, it takes the whole velocity again at the half step.
 */
export const midpointRfd: ParticleScheme = {
  order: 1,
  drift: true,
  stages(system, fixedStep) {
    const { mobility, force, kT } = system;
    if (!mobility.combine || !mobility.carry || !fixedStep) return twoStages(system, "middle");
    const [load, velocity, move] = vectors(system, 3);
    let start: Configuration;
    const advance = (time: number, out: Configuration): void => {
      for (let i = 0; i < move.length; i++) move[i] = time * velocity[i];
      displace(start, move, out);
    };
    return {
      begin(configuration, time, random) {
        mobility.moveTo((start = configuration));
        load.fill(0);
        force?.add(start, time, load);
        mobility.combine?.(
          { force: load, time, noise: Math.sqrt((2 * kT) / fixedStep), loadDrift: kT, keepFlow: true },
          random,
          velocity,
        );
      },
      predict: advance,
      correct(step, predicted) {
        advance(step / 2, predicted);
        mobility.carry?.(predicted, velocity);
        advance(step, predicted);
      },
    };
  },
};
