import type { Configuration } from "@fluctfem/core";
import { RandomStream } from "@fluctfem/noise";
import { cloneConfiguration, copyConfiguration, displace } from "./configuration.js";

/** The Boltzmann law exp(−energy/kT). */
export interface Equilibrium {
  /** Any configuration that is allowed. */
  readonly start: Configuration;
  /** Infinite where bodies overlap or lie outside. */
  readonly energy: (configuration: Configuration) => number;
  readonly kT: number;
  /** The size of a body. Moves are tried from far below it to far above. */
  readonly length: number;
  /** For each axis, its period, or 0. */
  readonly periods?: readonly number[];
}

/** Takes a configuration, which is overwritten afterwards, and its weight. */
export type EquilibriumVisitor = (configuration: Configuration, weight: number) => void;

const PILOT = 1e5;

/** Metropolis's walk, one body at a time. The first fifth of the moves is not visited. */
export function walkEquilibrium(
  { start, energy, kT, length }: Equilibrium,
  moves: number,
  visit: EquilibriumVisitor,
): void {
  const { dimension } = start;
  const count = start.positions.length / dimension;
  const each = start.orientations.length > 0 ? 3 * (dimension - 1) : dimension;
  const [current, trial] = [cloneConfiguration(start), cloneConfiguration(start)];
  const [move, z] = [new Float64Array(count * each), new Float64Array(each)];
  const random = new RandomStream(0);
  let level = energy(current);
  for (let k = 0; k < moves; k++) {
    const size = 10 ** (3.5 * random.uniform() - 2);
    random.fillNormal(z);
    move.fill(0);
    z.forEach((normal, f) => (move[(k % count) * each + f] = normal * size * (f < dimension ? length : 1)));
    displace(current, move, trial);
    const proposed = energy(trial);
    if (proposed - level <= -kT * Math.log(random.uniform())) {
      copyConfiguration(trial, current);
      level = proposed;
    }
    if (5 * k >= moves && k % count === 0) visit(current, 1);
  }
}

/** Writes the orientation that is uniform when these numbers are uniform on (0, 1): an angle, or Shoemake's quaternion. */
export function uniformOrientation(shares: ArrayLike<number>, out: Float64Array): void {
  const [first, second] = [2 * Math.PI * shares[0], 2 * Math.PI * shares[1]];
  if (out.length === 1) out[0] = first - Math.PI;
  if (out.length < 4) return;
  const [a, b] = [Math.sqrt(shares[2]), Math.sqrt(1 - shares[2])];
  out.set([a * Math.sin(first), a * Math.cos(first), b * Math.sin(second), b * Math.cos(second)]);
}

/**
 * Visits weighted configurations that follow the law, from this many evaluations of the energy. Several bodies take
 * Metropolis's walk. One body takes an even lattice over the box that a short walk finds, which is far more exact.
 */
export function sampleEquilibrium(
  equilibrium: Equilibrium,
  evaluations: number,
  visit: EquilibriumVisitor,
): void {
  const { start, energy, kT, periods = [] } = equilibrium;
  const { dimension } = start;
  if (start.positions.length > dimension) return walkEquilibrium(equilibrium, evaluations, visit);
  const [low, high] = [Infinity, -Infinity].map((value) => new Float64Array(dimension).fill(value));
  let least = Infinity;
  walkEquilibrium(equilibrium, PILOT, (configuration) => {
    least = Math.min(least, energy(configuration));
    configuration.positions.forEach(
      (x, a) => ([low[a], high[a]] = [Math.min(low[a], x), Math.max(high[a], x)]),
    );
  });
  const widths = high.map((x, a) => Math.min(1.3 * (x - low[a]), periods[a] || Infinity));
  // The multiples of the roots of the primes fill a cube evenly.
  const strides = [2, 3, 5, 7, 11, 13].map(Math.sqrt);
  const point = cloneConfiguration(start);
  for (let k = 1; k <= evaluations; k++) {
    const shares = strides.map((stride) => (k * stride) % 1);
    for (let a = 0; a < dimension; a++)
      point.positions[a] = (low[a] + high[a]) / 2 + (shares[a] - 0.5) * widths[a];
    uniformOrientation(shares.slice(dimension), point.orientations);
    const weight = Math.exp((least - energy(point)) / kT);
    if (weight > 0) visit(point, weight);
  }
}
