import type { Configuration, ParticleStages, ParticleSystem } from "@fluctfem/core";
import { displace } from "./configuration.js";
import { drawDriftOf, eulerMove, vectors, velocityAt } from "./scheme-parts.js";

/**
 * Euler's step, corrected by the velocity at its end (Heun's form) or half-way (the midpoint form). Without noise both
 * are of second order. Where the mobility draws random forces, one Brownian force acts at both places, and the change
 * of the mobility between them gives kT ∇·M on average, as in Fixman's scheme. Where it draws only velocities, the
 * noise stays as it was at the start, and a random finite difference gives that drift.
 */
export function twoStages(system: ParticleSystem, at: "end" | "middle"): ParticleStages {
  const { mobility, kT } = system;
  const [load, velocity, kick, move, brownian, drift, later] = vectors(system, 7);
  const drawDrift = drawDriftOf(system);
  const share = at === "end" ? 1 : 0.5;
  let start: Configuration;
  let startTime = 0;
  const partWay = (step: number, out: Configuration): void => {
    eulerMove(kT, step, velocity, kick, move);
    for (let i = 0; i < move.length; i++) move[i] *= share;
    displace(start, move, out);
  };
  return {
    begin(configuration, time, random) {
      mobility.moveTo((start = configuration));
      velocityAt(system, start, (startTime = time), load.fill(0), velocity);
      if (kT === 0) return;
      if (mobility.drawForce) {
        mobility.drawForce(random, brownian);
        return mobility.apply(brownian, kick);
      }
      mobility.drawVelocity(random, kick);
      drawDrift(start, random, drift);
      for (let i = 0; i < drift.length; i++) velocity[i] += drift[i] *= kT;
    },
    predict: (step, out) => displace(start, eulerMove(kT, step, velocity, kick, move), out),
    probe: at === "middle" ? partWay : undefined,
    correct(step, predicted) {
      if (at === "middle") partWay(step, predicted);
      mobility.moveTo(predicted, true);
      const amplitude = Math.sqrt((2 * kT) / step);
      for (let i = 0; i < load.length; i++) load[i] = amplitude * brownian[i];
      velocityAt(system, predicted, startTime + share * step, load, later);
      if (!mobility.drawForce)
        for (let i = 0; i < later.length; i++) later[i] += drift[i] + amplitude * kick[i];
      eulerMove(kT, step, velocity, kick, move);
      for (let i = 0; i < move.length; i++)
        move[i] = at === "end" ? (move[i] + step * later[i]) / 2 : step * later[i];
      displace(start, move, predicted);
    },
  };
}
