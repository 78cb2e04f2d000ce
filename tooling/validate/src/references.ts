import { FunctionSpace, dot, massMatrix, stiffnessMatrix } from "@fluctfem/assembly";
import { decorrelationMap } from "@fluctfem/decorrelation";
import { lagrange } from "@fluctfem/elements";
import { Ldlt, linearCombination, multiplyVector } from "@fluctfem/linalg";
import { boxMesh, makePeriodic } from "@fluctfem/mesh";

export const ringSpace = (unknowns: number, order: number): FunctionSpace =>
  new FunctionSpace(
    makePeriodic(boxMesh({ min: [0], max: [1], cells: [unknowns / order] }), ["x"]),
    lagrange(1, order),
  );

/**
 * S(k)/u₀ on a unit ring for modes 1 to half the unknowns, without sampling. The discrete equation's covariance is
 * u₀ (M + s K)⁻¹, less that of the total, where s is (θ − ½) D Δt, or (ℓ₀/2π)² for Crank–Nicolson.
 */
export function exactSpectrum(unknowns: number, order: number, s: number, mapped: boolean): number[] {
  const space = ringSpace(unknowns, order);
  const [mass, map] = [massMatrix(space), decorrelationMap(space, { root: "symmetric" })];
  const solver = new Ldlt(linearCombination([1, mass], [s, stiffnessMatrix(space)]));
  const ones = space.interpolate(1);
  const volumes = mapped ? map.volumes : multiplyVector(mass, ones);
  const variance = (wave: (phase: number) => number, mode: number): number => {
    const [weights, image] = [
      volumes.map((volume, i) => volume * wave(2 * Math.PI * mode * space.positions[i])),
      ones.slice(),
    ];
    if (mapped) map.applyTranspose(weights.slice(), weights);
    solver.solve(weights, image);
    return dot(weights, image) - dot(weights, ones) ** 2;
  };
  return Array.from(
    { length: unknowns / 2 },
    (_, m) => variance(Math.cos, m + 1) + variance(Math.sin, m + 1),
  );
}

/** Brenner's series: a sphere's mobility towards a plane, over that in bulk, with its centre `height` radii away. */
export function towardsWall(height: number): number {
  const a = Math.acosh(height);
  let sum = 0;
  for (let n = 1; n * a < 40; n++) {
    const m = 2 * n + 1;
    const ratio =
      (2 * Math.sinh(m * a) + m * Math.sinh(2 * a)) /
      (4 * Math.sinh((m * a) / 2) ** 2 - (m * Math.sinh(a)) ** 2);
    sum += ((n * (n + 1)) / ((m - 2) * (m + 2))) * (ratio - 1);
  }
  return 3 / (4 * Math.sinh(a) * sum);
}

/** Faxén's series: the mobility along two plates, midway between them, for a diameter of `share` of their distance. */
export const alongSlit = (share: number): number =>
  1 - 1.004 * share + 0.418 * share ** 3 + 0.21 * share ** 4 - 0.169 * share ** 5;
