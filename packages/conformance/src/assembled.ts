import {
  FunctionSpace,
  GradientOperator,
  assembleMatrix,
  dot,
  integrate,
  loadVector,
  massMatrix,
} from "@fluctfem/assembly";
import type { FiniteElement } from "@fluctfem/core";
import { linearCombination, symmetricSolver, toDense } from "@fluctfem/linalg";
import { Mesh, boxMesh } from "@fluctfem/mesh";
import { fluxNoise } from "@fluctfem/noise";
import { checkNoise } from "./noise.js";
import type { Check } from "./report.js";

// Cells a side, by dimension, for an element of order 1 and for any higher one.
const COARSE = [
  [8, 4],
  [8, 4],
  [6, 3],
];
// Meshes this coarse fall a little short of the rate.
const SHORTFALL = 0.35;

export function unitCube(dimension: number, cells: number): Mesh {
  const filled = (value: number): number[] => new Array<number>(dimension).fill(value);
  return boxMesh({ min: filled(0), max: filled(1), cells: filled(cells) });
}

const wave = (x: Float64Array): number => x.reduce((product, s) => product * Math.cos(Math.PI * s), 1);

/** The L² error of u − ∇²u = f between closed walls or, where nothing joins the cells, of u = f. */
function solutionError(element: FiniteElement, cells: number): number {
  const space = new FunctionSpace(unitCube(element.dimension, cells), element);
  const weight = element.continuity === "none" ? 0 : 1;
  const matrix = linearCombination([1, massMatrix(space)], [weight, new GradientOperator(space).matrix()]);
  const u = loadVector(space, (x) => (1 + weight * element.dimension * Math.PI ** 2) * wave(x));
  symmetricSolver(matrix, { solves: 1 }).solve(u, u);
  return Math.sqrt(integrate(space, (at) => (at.field(u).value - wave(at.x)) ** 2));
}

export function checkConvergence(element: FiniteElement): Check {
  const cells = COARSE[element.dimension - 1][+(element.order > 1)];
  const [coarse, fine] = [cells, 2 * cells].map((count) => solutionError(element, count));
  const order = Math.log2(coarse / fine);
  return {
    name: "convergence",
    passed: order >= element.order + 1 - SHORTFALL,
    detail: `order ${order.toFixed(2)} from ${cells} to ${2 * cells} cells a side, where ${element.order + 1} is due`,
  };
}

/** The flux noise about the density 3 must have the covariance 6 ∫ ∇φᵢ·∇φⱼ, here from a finer rule on skewed cells. */
export function checkBalance(element: FiniteElement): Check {
  const { dimension } = element;
  const cube = unitCube(dimension, 4 - dimension);
  const vertices = cube.vertices.map((x, k) => x + 0.05 * Math.sin(3 * k));
  const space = new FunctionSpace(new Mesh({ dimension, vertices, cells: cube.cells }), element);
  const covariance = toDense(assembleMatrix(space, (u, v) => 6 * dot(u.gradient, v.gradient)));
  const { passed, checks } = checkNoise(
    fluxNoise(new GradientOperator(space)),
    space.interpolate(3),
    covariance,
  );
  return {
    name: "noise balance",
    passed,
    detail: (checks.find((check) => !check.passed) ?? checks[0]).detail,
  };
}
