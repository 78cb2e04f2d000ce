import { InputError } from "@fluctfem/core";
import { multigridLevels, type SparseMatrix } from "@fluctfem/linalg";
import { expectSymmetric } from "@fluctfem/linalg/internal";
import { splitBubbles, type BubbleSplit } from "./bubbles.js";
import { componentTrace, forEachComponent } from "./hierarchy.js";
import { GibbsSampler } from "./sampler.js";

const CORRELATION = 0.01;

export interface SamplerOptions {
  /** How many of the last unknowns are coupled to each other only in small groups. They are drawn directly. */
  readonly bubbles?: number;
  /** The most that successive draws may correlate. Default 0.01. */
  readonly correlation?: number;
}

export interface MultigridSamplerOptions extends SamplerOptions {
  /** The interleaved unknowns at each node, such as a velocity's components. They share their aggregates. Default 1. */
  readonly components?: number;
  /** The first prolongation, with a row for each node that is not a bubble: from linear elements, say. */
  readonly coarsening?: SparseMatrix;
  /** A level with this many nodes or fewer is drawn directly, by a dense factor. Default 50. */
  readonly coarsest?: number;
}

function expectWhole(value: number, least: number, most: number, place: string): void {
  if (!(Number.isInteger(value) && value >= least && value <= most))
    throw new InputError(`expected a whole number from ${least} to ${most}, got ${value}`, { place });
}

function checkedSplit(matrix: SparseMatrix, bubbles: number, correlation: number): BubbleSplit {
  expectSymmetric(matrix);
  expectWhole(bubbles, 0, matrix.rows, "bubbles");
  if (!(correlation > 0 && correlation < 1))
    throw new InputError(`expected a number between 0 and 1, got ${correlation}`, { place: "correlation" });
  return splitBubbles(matrix, bubbles);
}

/** Stochastic Gauss–Seidel for a positive definite matrix. A cycle is a sweep forwards and a sweep backwards. */
export function gaussSeidelSampler(
  matrix: SparseMatrix,
  { bubbles = 0, correlation = CORRELATION }: SamplerOptions = {},
): GibbsSampler {
  return new GibbsSampler(checkedSplit(matrix, bubbles, correlation), [], 0, correlation);
}

/** Stochastic smoothed-aggregation multigrid: those two sweeps, with a draw from the coarser levels between them. */
export function multigridSampler(matrix: SparseMatrix, options: MultigridSamplerOptions = {}): GibbsSampler {
  const { bubbles = 0, correlation = CORRELATION, components = 1, coarsening, coarsest = 50 } = options;
  expectWhole(coarsest, 1, 1000, "coarsest");
  const split = checkedSplit(matrix, bubbles, correlation);
  const { rows } = split.shared;
  if (!(Number.isInteger(components) && components > 0 && rows % components === 0))
    throw new InputError(`expected a divisor of ${rows}, got ${components}`, { place: "components" });
  const levels = multigridLevels(componentTrace(split.shared, components), { coarsening, coarsest });
  const prolongations = levels.flatMap(({ prolongation }) =>
    prolongation ? [forEachComponent(prolongation, components)] : [],
  );
  return new GibbsSampler(split, prolongations, coarsest * components, correlation);
}
