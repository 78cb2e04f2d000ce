import { factorFill } from "@fluctfem/case-fields";
import { PROGRAM_BYTES, type MeshSize } from "@fluctfem/case-file";
import type { FiniteElement } from "@fluctfem/core";
import { quadratureRule } from "@fluctfem/elements";
import type { DiffusionCase } from "./schema.js";

// The automatic solver takes no larger factor.
const AUTO_FACTOR = 1e9;
// The assembled matrix's entries over those of the cells' matrices, by dimension and then by degree.
const DISTINCT = [
  [0.75, 0.89, 0.94],
  [0.39, 0.64, 0.77],
  [0.16, 0.38, 0.54],
];
// A pair potential's matrix takes no more, dense or sparse.
const PAIRS = 0.6e9;

/** The dense matrices: each pair potential's, unless an FFT stands for it, and those that a case asks for. */
function denseMemory(unknowns: number, dimension: number, settings: DiffusionCase): number {
  const { domain, species = {}, decorrelation, noise } = settings;
  const onGrid = domain.box && domain.obstacles.length === 0 && new Set(domain.periodic).size === dimension;
  const potentials = [settings, ...Object.values(species)].filter(
    (keys: Record<string, unknown>) => keys.pairPotential !== undefined,
  );
  // Past its own limit, a matrix is refused with a better message.
  const matrices = (count: number, limit: number): number => 8 * count * Math.min(unknowns, limit) ** 2;
  return (
    potentials.length * (onGrid ? 100 * unknowns : Math.min(matrices(2, Infinity), PAIRS)) +
    (decorrelation.form === "dense" ? matrices(2, 5000) : 0) +
    (noise === "matrix-root" ? matrices(3, 3000) : 0)
  );
}

/** The peak memory of a run in bytes, to about a third, from the counts alone: so it can be known beforehand. */
export function estimateMemory(
  { dimension, cellCount }: MeshSize,
  element: FiniteElement,
  settings: DiffusionCase,
): number {
  const { correlationLength, solver, replicas, measure, time } = settings;
  const perCell = element.nodes.length;
  const unknowns = (cellCount * element.degree ** dimension) / [1, 2, 6][dimension - 1];
  const entries =
    cellCount * perCell ** 2 * DISTINCT[dimension - 1][Math.min(Math.max(element.degree, 1), 3) - 1];
  const points = cellCount * quadratureRule(dimension, 2 * element.degree - 2).weights.length;
  const fourthOrder = correlationLength > 0;
  const fill = factorFill(unknowns, dimension);
  // With the mobility Du, Crank–Nicolson's second stage has a factor of its own.
  const stages = fourthOrder && settings.noise === "nonlinear" && time?.scheme === "crank-nicolson" ? 2 : 1;
  const factor = 8 * unknowns * fill * (fourthOrder ? 5 : 1);
  const columns = Math.max(1, Math.min(replicas / 2, 8, 2 ** 25 / (points * dimension)));
  const batch = Math.min(128 * unknowns, Math.max(2 ** 21, unknowns * columns));
  const species = Object.values(settings.species ?? { u: settings });
  const hasTerms = [settings, ...species].some(
    (keys: Record<string, unknown>) =>
      (keys.potential ?? keys.pairPotential ?? keys.excessPotential ?? keys.velocity) !== undefined,
  );
  // An implicit step with terms keeps up to 64 blocks.
  const blocks = hasTerms || settings.species || settings.terms ? 512 * unknowns * columns : 0;
  const each =
    blocks +
    cellCount * (12 * perCell + 24) +
    points * 4 * dimension * (dimension + 1) +
    entries * (fourthOrder ? 260 : 80) +
    unknowns * 250 +
    (time ? (points * dimension * 16 + unknowns * 100) * columns : 0) +
    (!time || solver.method === "iterative" || (solver.method === "auto" && factor > AUTO_FACTOR)
      ? 0
      : stages * factor) +
    (Object.keys(measure).length > 0 ? 50 * batch : 0);
  return PROGRAM_BYTES + species.length * each + denseMemory(unknowns, dimension, settings);
}
