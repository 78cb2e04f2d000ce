import type { Configuration, Force } from "@fluctfem/core";
import type { RigidBodies } from "@fluctfem/coupling-rigid";
import { choleskyDense, denseOperator } from "@fluctfem/linalg";
import type { StartResponse } from "../flow/measure.js";
import { rowsOf } from "../flow/start-measures.js";
import { freeVelocity } from "./frames.js";
import type { RigidCase } from "./schema.js";

export function rigidResponse(
  bodies: RigidBodies,
  force: Force,
  start: Configuration,
  { noise, kT }: RigidCase,
): StartResponse {
  return {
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
      else {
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
