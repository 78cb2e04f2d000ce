import { InputError } from "@fluctfem/core";
import { PivotOrder } from "./pivot-order.js";
import type { Regularity } from "./regularity.js";
import { unknownCount, type SaddlePointOptions, type SaddlePointSystem } from "./system.js";

const GIB = 2 ** 30;
const MAX_BYTES = 3.9 * GIB;
const AUTO_BYTES = 2.5 * GIB;
// Below this size a factor is cheap however it is used.
const ALWAYS_DIRECT = 5000;
// Costs are counted in operations of a factorisation. These are for each entry of the factor...
const FACTOR_SETUP = 30;
const FACTOR_SOLVE = 7;
// ...and these for each entry of A.
const ANALYSIS = 500;
const MULTIGRID_SETUP = 600;
const ITERATION = 7;
const ITERATIONS_PER_DIGIT = 15;

/** The order for a factor, or nothing if iterating is better. No clock is read, so runs repeat. */
export function planFactor(
  system: SaddlePointSystem,
  regularity: Regularity,
  { method, tolerance, solves, updates }: Required<SaddlePointOptions>,
): PivotOrder | undefined {
  if (method === "iterative") return undefined;
  const { viscous, divergence } = system;
  const size = unknownCount(system);
  const [uses, factorings] = [Math.min(solves, 1e6), 1 + Math.min(updates, 1e6)];
  const iterating =
    viscous.values.length *
    (MULTIGRID_SETUP + uses * ITERATION * ITERATIONS_PER_DIGIT * -Math.log10(tolerance));
  // Even a slab one cell thick has a factor like that of a plane, so a hopeless case is spared the analysis.
  const hopeless =
    viscous.blockRows === 3 && ANALYSIS * viscous.values.length + factorings * 2000 * size ** 1.5 > iterating;
  if (method === "auto" && size > 10 * ALWAYS_DIRECT && hopeless) return undefined;

  const order = new PivotOrder(system, regularity, factorings + uses / 20);
  const { entries, operations } = order.elimination;
  // Panels store some zeros. Beside them lie K, the map of its entries, and the blocks of a solve.
  const bytes =
    8 * (1.2 * entries + 1.7 * viscous.values.length + 2.2 * divergence.values.length + 40 * size);
  if (method === "auto") {
    const factoring = factorings * (operations + FACTOR_SETUP * entries) + uses * FACTOR_SOLVE * entries;
    return size <= ALWAYS_DIRECT || (bytes <= AUTO_BYTES && factoring <= iterating) ? order : undefined;
  }
  if (bytes <= MAX_BYTES) return order;
  throw new InputError(
    `the factor of ${size} unknowns needs about ${(bytes / GIB).toFixed(1)} GiB, and a WebAssembly memory ends at 4 GiB`,
    { place: "method", remedy: "Use auto or iterative." },
  );
}
