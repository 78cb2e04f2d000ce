import type { StartResponse } from "@fluctfem/case-file";
import { rowsOf } from "@fluctfem/case-particles";
import { under, type Configuration, type Force } from "@fluctfem/core";
import type { FittedMobilityOptions, RigidBodies } from "@fluctfem/coupling-rigid";
import { choleskyDense, denseOperator } from "@fluctfem/linalg";
import type { RandomLoad } from "@fluctfem/stokes";
import { freeVelocity } from "./frames.js";

export function rigidResponse(
  bodies: RigidBodies,
  force: Force,
  start: Configuration,
  kT: number,
  noise: FittedMobilityOptions["noise"],
): StartResponse {
  let made: RandomLoad | undefined;
  const load = typeof noise === "function" ? (): RandomLoad => (made ??= noise(bodies.stokes)) : undefined;
  // A sampler that cannot serve this mesh says so before the run.
  under("", () => load?.(), { "": "noise" });
  return {
    noise: load && { save: () => load().save(), restore: (state) => load().restore(state) },
    size: bodies.size,
    mobility: () => bodies.mobility,
    result: () => ({
      mobility: rowsOf(bodies.mobility),
      resistance: rowsOf(bodies.resistance),
      velocity: [...freeVelocity(bodies, force, start, 0)],
      flowForce: [...bodies.flowForce()],
    }),
    sample(random, out) {
      const brownian = new Float64Array(out.length);
      if (noise === "stress") bodies.sampleForces(kT / 2, random, brownian);
      else if (load) {
        const [block, forces] = [new Float64Array(bodies.stokes.size), new Float64Array(bodies.size)];
        const count = out.length / bodies.size;
        // A sampler keeps one width from draw to draw, so the samples are drawn one at a time.
        for (let c = 0; c < count; c++) {
          load().draw(random, block);
          bodies.forcesOfLoad(block, forces);
          forces.forEach((value, i) => (brownian[i * count + c] = Math.sqrt(kT) * value));
        }
      } else {
        random.fillNormal(out);
        denseOperator(choleskyDense(bodies.resistance)).apply(
          out.map((z) => z * Math.sqrt(kT)),
          brownian,
        );
      }
      denseOperator(bodies.mobility).apply(brownian, out);
    },
  };
}
