import { FunctionSpace, GradientOperator, assembleMatrix, dot, stiffnessMatrix } from "@fluctfem/assembly";
import { lagrange } from "@fluctfem/elements";
import { linearCombination } from "@fluctfem/linalg";
import { ballMesh, boxMesh, makePeriodic } from "@fluctfem/mesh";
import {
  columnOf,
  matrixOf,
  product,
  randomVector,
  range,
  relativeError,
  rowsOf,
  scaled,
  sum,
  transposed,
} from "test-support";
import { describe, expect, it } from "vitest";
import { fluxNoise, linearizedFluxNoise, matrixRootNoise } from "../src/index.js";

const factorOf = (noise, state) =>
  matrixOf((z, out) => noise.apply(z, state, out), noise.normals, noise.size);
const covarianceOf = (noise, state) => product(factorOf(noise, state), transposed(factorOf(noise, state)));
const everyElement = [1, 2, 3].flatMap((dimension) => [1, 2, 3].map((order) => [dimension, order]));
const box = (dimension) =>
  boxMesh({
    min: [0, 0, 0].slice(0, dimension),
    max: [1, 2, 0.5].slice(0, dimension),
    cells: [3, 1, 1].slice(0, dimension),
  });

describe("the exact covariance", () => {
  it.each(everyElement)("of the nonlinear noise is 2∫Du∇φ·∇φ, in %iD at order %i", (dimension, order) => {
    const space = new FunctionSpace(makePeriodic(box(dimension), ["x"]), lagrange(dimension, order));
    const coefficient = ([x]) => 1 + x * x;
    const state = randomVector(space.size).map((x) => 50 + 10 * x);
    const expected = assembleMatrix(
      space,
      (u, v, at) => 2 * coefficient(at.x) * at.field(state).value * dot(u.gradient, v.gradient),
      { degree: 2 * order - 2 },
    );
    expect(
      relativeError(
        covarianceOf(fluxNoise(new GradientOperator(space, { coefficient })), state),
        rowsOf(expected),
      ),
    ).toBeLessThan(1e-12);
  });

  it.each([
    [2, 1],
    [2, 3],
    [3, 1],
    [3, 2],
  ])(
    "of every noise is 2u₀K about a uniform state, on curved cells in %iD at order %i",
    (dimension, order) => {
      const mesh = ballMesh({
        centre: [0, 0, 0].slice(0, dimension),
        radius: 1,
        size: dimension === 2 ? 0.5 : 1,
      });
      const gradient = new GradientOperator(new FunctionSpace(mesh, lagrange(dimension, order)), {
        coefficient: 0.7,
      });
      const state = new Float64Array(gradient.size).fill(30);
      const stiffness = gradient.matrix();
      for (const noise of [
        fluxNoise(gradient),
        linearizedFluxNoise(gradient, 30),
        matrixRootNoise(linearCombination([60, stiffness])),
      ]) {
        expect(relativeError(covarianceOf(noise, state), scaled(60, rowsOf(stiffness)))).toBeLessThan(1e-12);
        const created = transposed(factorOf(noise, state)).map((load) => Math.abs(sum(load)));
        expect(Math.max(...created)).toBeLessThan(1e-12);
      }
    },
  );
});

describe("fluxNoise", () => {
  it.each([1, 2, 3])("gives each column of a block what it gives alone, in %iD", (dimension) => {
    const noise = fluxNoise(new GradientOperator(new FunctionSpace(box(dimension), lagrange(dimension, 1))));
    const [z, state, out] = [
      randomVector(5 * noise.normals, 1),
      randomVector(5 * noise.size, 2),
      new Float64Array(5 * noise.size),
    ];
    noise.apply(z, state, out);
    for (const c of range(5)) {
      const alone = new Float64Array(noise.size);
      noise.apply(columnOf(z, 5, c), columnOf(state, 5, c), alone);
      expect(columnOf(out, 5, c)).toEqual(alone);
    }
  });

  it("counts a negative density as zero, and leaves the field alone", () => {
    const noise = fluxNoise(new GradientOperator(new FunctionSpace(box(1), lagrange(1, 1))));
    const [state, out] = [Float64Array.of(-3, 1, 5, 5), new Float64Array(4)];
    noise.apply(Float64Array.of(1, 1, 1), state, out);
    expect([out[0], noise.clippedPoints, noise.evaluatedPoints, state[0]]).toEqual([0, 1, 3, -3]);
  });
});

describe("matrixRootNoise", () => {
  it("refuses a matrix that is no covariance", () => {
    const stiffness = stiffnessMatrix(new FunctionSpace(box(1), lagrange(1, 1)));
    expect(() => matrixRootNoise(linearCombination([-1, stiffness]))).toThrow(/negative eigenvalue/);
  });
});
