import { FunctionSpace } from "@fluctfem/assembly";
import { lagrange } from "@fluctfem/elements";
import { ballMesh, boxMesh } from "@fluctfem/mesh";
import { RandomStream } from "@fluctfem/noise";
import { randomVector, range, relativeError } from "test-support";
import { describe, expect, it } from "vitest";
import { Diffusion, diffusionNoises } from "../src/index.js";

const line = boxMesh({ min: [0], max: [1], cells: [700] });
const equationOn = (mesh, options, order = 1) =>
  new Diffusion(new FunctionSpace(mesh, lagrange(mesh.dimension, order)), {
    initial: 3,
    diffusivity: ([x]) => 2 + x,
    boundaries: { [mesh.boundaries[0].name]: { flux: (_, t) => 5 * t } },
    ...options,
  });

describe.each([
  ["a line", line],
  ["a disk with curved cells", ballMesh({ centre: [0, 0], radius: 1, size: 0.15 })],
  ["a ball with curved cells", ballMesh({ centre: [0, 0, 0], radius: 1, size: 0.5 })],
])("on %s", (_, mesh) => {
  it.each(["nonlinear", "linearized"])(
    "the load in one pass is the matrix's drift plus the %s noise",
    (kind) => {
      const [fused, plain] = [0, 1].map(() => equationOn(mesh, { noise: diffusionNoises[kind] }));
      for (const columns of [1, 4, 5, 8]) {
        const streams = () => RandomStream.interleave(range(columns).map((c) => new RandomStream(7, c)));
        // Some densities are negative.
        const state = randomVector(plain.size * columns).map((x) => 1 + 4 * x);
        const [drift, kick, load] = range(3).map(() => new Float64Array(state.length));
        const z = new Float64Array(plain.noise.normals * columns);
        streams().fillNormal(z);
        plain.drift(state, 2, drift);
        plain.noise.apply(z, state, kick);
        fused.load(state, 2, 0.01, streams(), load);
        expect(
          relativeError(
            load,
            drift.map((f, k) => 0.01 * f + 0.1 * kick[k]),
          ),
        ).toBeLessThan(1e-13);
        expect(fused.noise.clippedPoints).toBe(plain.noise.clippedPoints);
        expect(fused.noise.evaluatedPoints).toBe(plain.noise.evaluatedPoints);
      }
    },
  );
});

it("takes no such short cut past a noise that has been changed, or another drift", () => {
  const changed = (context) => ({ ...diffusionNoises.nonlinear(context), apply: (z, u, out) => out.fill(0) });
  expect(equationOn(line, { noise: changed }).load).toBeUndefined();
  expect(equationOn(line, { correlationLength: 0.1 }).load).toBeUndefined();
  expect(equationOn(line, {}, 2).load).toBeUndefined();
});
