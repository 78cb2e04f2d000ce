import { InputError, columnCount } from "@fluctfem/core";
import { invertDense } from "../dense-factor.js";
import { Ldlt } from "../ldlt.js";
import { isolateRows, transpose } from "../sparse-algebra.js";
import { diagonal, entryIndex, sparseFromRows } from "../sparse-matrix.js";
import { sparseOperator } from "../sparse-operator.js";
import {
  expectConsistent,
  unknownCount,
  type SaddlePointOptions,
  type SaddlePointSolver,
  type SaddlePointSystem,
} from "./system.js";

function build(system: SaddlePointSystem): Pick<SaddlePointSolver, "solve" | "multiply"> {
  expectConsistent(system);
  const { viscous: a, divergence: b, stabilisation: c, fixed, nullSpace = [] } = system;
  const [d, n, velocities] = [a.blockRows, unknownCount(system), a.rows * a.blockRows];
  const flat = sparseFromRows(b.rows, velocities, (p, add) => {
    for (let k = d * b.rowStart[p]; k < d * b.rowStart[p + 1]; k++)
      add(d * b.columnIndex[Math.floor(k / d)] + (k % d), b.values[k]);
  });
  const gradient = transpose(flat);
  const full = sparseFromRows(n, n, (i, add) => {
    add(i, 0);
    const [part, row, offset] = i < velocities ? [gradient, i, velocities] : [flat, i - velocities, 0];
    for (let k = part.rowStart[row]; k < part.rowStart[row + 1]; k++)
      add(offset + part.columnIndex[k], part.values[k]);
    if (i < velocities) {
      const node = Math.floor(i / d);
      for (let k = a.rowStart[node]; k < a.rowStart[node + 1]; k++)
        for (let j = 0; j < d; j++) add(a.columnIndex[k] * d + j, a.values[(k * d + (i % d)) * d + j]);
    } else if (c)
      for (let k = c.rowStart[row]; k < c.rowStart[row + 1]; k++)
        add(velocities + c.columnIndex[k], -c.values[k]);
  });
  const held = Array.from({ length: velocities }, (_, i) => i).filter((i) => fixed[Math.floor(i / d)]);
  const shifted = isolateRows({ ...full, values: full.values.slice() }, held);
  const mass = diagonal(system.pressureMass);
  for (let i = 0; i < n; i++) {
    if (i < velocities) shifted.values[entryIndex(full, i, i)] *= 1 + 1e-10;
    else shifted.values[entryIndex(full, i, i)] -= 1e-8 * mass[i - velocities];
  }
  const [factor, product] = [new Ldlt(shifted), sparseOperator(full)];
  const project = (x: Float64Array, along: "vector" | "weights", by: "vector" | "weights"): void => {
    const [m, columns] = [nullSpace.length, columnCount(x, n)];
    const overlaps = nullSpace.flatMap((u) =>
      nullSpace.map((v) => u[by].reduce((s, w, i) => s + w * v[along][i], 0)),
    );
    const inverse = invertDense({ rows: m, columns: m, values: Float64Array.from(overlaps) }).values;
    for (let column = 0; column < columns; column++) {
      const dots = nullSpace.map((u) => u[by].reduce((s, w, i) => s + w * x[i * columns + column], 0));
      nullSpace.forEach((v, j) => {
        const share = dots.reduce((s, dot, k) => s + inverse[j * m + k] * dot, 0);
        for (let i = 0; i < n; i++) x[i * columns + column] -= share * v[along][i];
      });
    }
  };
  return {
    multiply: product.apply,
    solve(rhs, out) {
      const columns = columnCount(rhs, n);
      const [x, r] = [new Float64Array(rhs.length), new Float64Array(rhs.length)];
      for (const i of held) x.set(rhs.subarray(i * columns, (i + 1) * columns), i * columns);
      for (let step = 0; step < 5; step++) {
        product.apply(x, r);
        for (let k = 0; k < r.length; k++) r[k] = rhs[k] - r[k];
        project(r, "weights", "vector");
        for (const i of held) r.fill(0, i * columns, (i + 1) * columns);
        factor.solve(r, r);
        for (let k = 0; k < r.length; k++) x[k] += r[k];
        project(x, "vector", "weights");
      }
      out.set(x);
    },
  };
}

/** A solver for Stokes-like systems. */
export function saddlePointSolver(
  system: SaddlePointSystem,
  options: SaddlePointOptions = {},
): SaddlePointSolver {
  if (options.method === "iterative") throw new InputError("expected auto or direct", { place: "method" });
  let current = build(system);
  return {
    name: "supernodal LDLᵀ",
    size: unknownCount(system),
    iterations: 0,
    solve: (rhs, out) => current.solve(rhs, out),
    multiply: (x, out) => current.multiply(x, out),
    update: (next) => void (current = build(next)),
  };
}
