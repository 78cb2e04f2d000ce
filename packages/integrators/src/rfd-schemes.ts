import {
  InputError,
  type Configuration,
  type NormalSource,
  type ParticleScheme,
  type ParticleSystem,
} from "@fluctfem/core";
import { cloneConfiguration, displace } from "./configuration.js";
import { eulerMove, vectors, velocityAt } from "./scheme-parts.js";

// The size of a random difference, in the system's length or in radians.
const DIFFERENCE = 1e-4;

/** Writes (M(X + δw/2) − M(X − δw/2)) w/δ, whose mean over normals w is ∇·M, and leaves the mobility at X. */
function driftByDifference(
  system: ParticleSystem,
): (at: Configuration, random: NormalSource, out: Float64Array) => void {
  const { mobility, length = 1 } = system;
  const [w, move, load, response] = vectors(system, 4);
  let probe: Configuration | undefined;
  return (at, random, out) => {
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

function eulerScheme(drift: boolean): ParticleScheme {
  return {
    order: 1,
    drift,
    stages(system, fixedStep) {
      const { mobility, force, kT } = system;
      const [load, velocity, kick, move] = vectors(system, 4);
      const difference = driftByDifference(system);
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
          if (mobility.drawDrift) mobility.drawDrift(random, move);
          else difference(start, random, move);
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
 * One solve a step, with the load's part of the drift in it. The other part comes from interpolating that flow again
 * at the half step, which is a finite difference along the Brownian move itself.
 */
export const midpointRfd: ParticleScheme = {
  order: 1,
  drift: true,
  stages(system, fixedStep) {
    const { mobility, force, kT } = system;
    if (!mobility.combine || !mobility.carry || !fixedStep) {
      throw new InputError("this scheme needs particles that a flow carries, and steps of one length", {
        place: "scheme",
        remedy: "Use the predictor–corrector, or Euler's step with the drift.",
      });
    }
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
