import { mini } from "@fluctfem/elements";
import { multiplyVector, type SparseMatrix } from "@fluctfem/linalg";
import { ballMesh } from "@fluctfem/mesh";
import { RandomStream, gaussSeidelSampler, multigridSampler, type GibbsSampler } from "@fluctfem/noise";
import { Stokes, viscousSystem } from "@fluctfem/stokes";
import type { Decay } from "./sampler-plot.js";

export const BOUND = 0.01;
const PROBES = 7;
const COLUMNS = PROBES + 1;

/** The samplers for a ball, and a smooth flow v with A v. ξ · A v is close to the fluid's mean velocity along x. */
export function ballProblem(shells: number): {
  samplers: Record<string, GibbsSampler>;
  matrix: SparseMatrix;
  flow: Float64Array;
  force: Float64Array;
} {
  const mesh = ballMesh({ centre: [0, 0, 0], radius: 1, size: 0.9675 / shells });
  const stokes = new Stokes(mesh, { viscosity: 1, pair: mini(3) });
  const system = viscousSystem(stokes);
  const { matrix, free } = system;
  const { positions } = stokes.velocitySpace;
  const flow = new Float64Array(matrix.rows);
  free.forEach(
    (node, i) => (flow[3 * i] = 1 - Math.hypot(...positions.subarray(3 * node, 3 * node + 3)) ** 2),
  );
  const samplers = {
    multigrid: multigridSampler(matrix, system),
    "Gauss–Seidel": gaussSeidelSampler(matrix, system),
  };
  // The bubbles are set to their mean given the vertices, and a cycle smooths what the mesh leaves rough.
  samplers["Gauss–Seidel"].cycle(flow);
  return { samplers, matrix, flow, force: multiplyVector(matrix, flow) };
}

/** For each column, Σᵢ aᵢ bᵢ. */
export function columnDots(a: Float64Array, b: Float64Array, columns: number): Float64Array {
  const sums = new Float64Array(columns);
  for (let k = 0; k < a.length; k += columns)
    for (let c = 0; c < columns; c++) sums[c] += a[k + c] * b[k + c];
  return sums;
}

const total = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);

/** ⟨ξₘ ξ₀ᵀ⟩ = Gᵐ A⁻¹. Its trace comes from stationary probes, and its value for the smooth flow is exact. */
export function decays(shells: number): Decay[] {
  const { samplers, flow, force } = ballProblem(shells);
  const probes = new Float64Array(flow.length * COLUMNS);
  samplers.multigrid.draw(new RandomStream(1), probes);
  const weights = probes.slice();
  flow.forEach((value, i) => ([probes[i * COLUMNS], weights[i * COLUMNS]] = [value, force[i]]));
  return Object.entries(samplers).map(([name, sampler]) => {
    const block = probes.slice();
    const [smooth, field]: number[][] = [[], []];
    for (;;) {
      const sums = columnDots(weights, block, COLUMNS);
      smooth.push(sums[0]);
      field.push(total(sums.subarray(1)));
      if (sums[0] < (BOUND / 3) * smooth[0]) break;
      sampler.cycle(block);
    }
    const relative = (values: number[]): number[] => values.map((value) => value / values[0]);
    return { name, sampler, smooth: relative(smooth), field: relative(field) };
  });
}
