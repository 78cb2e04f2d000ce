import { ComputationError } from "@fluctfem/core";
import { columnOf, dot, randomVector, range, relativeError } from "test-support";
import { describe, expect, it, vi } from "vitest";
import { saddlePointSolver } from "../src/index.js";
import { PivotOrder } from "../src/saddle/pivot-order.js";
import { stokesSystem } from "./stokes-systems.js";

const PAIRS = ["taylor-hood", "stabilised", "discontinuous"];

/** K x for one column, entry by entry; or, with `size` = Math.abs, the sum of the terms' sizes. */
function times({ viscous, divergence, stabilisation }, x, size = (term) => term) {
  const y = new Float64Array(x.length);
  const velocities = viscous.rows * viscous.blockRows;
  const add = (matrix, top, left, sign, mirrored) => {
    const { rows, rowStart, columnIndex, values, blockRows: m, blockColumns: n } = matrix;
    for (let row = 0; row < rows; row++) {
      for (let k = rowStart[row] * m * n; k < rowStart[row + 1] * m * n; k++) {
        const i = top + row * m + (Math.floor(k / n) % m);
        const j = left + columnIndex[Math.floor(k / m / n)] * n + (k % n);
        y[i] += size(sign * values[k] * x[j]);
        if (mirrored) y[j] += size(sign * values[k] * x[i]);
      }
    }
  };
  add(viscous, 0, 0, 1, false);
  add(divergence, velocities, 0, 1, true);
  if (stabilisation) add(stabilisation, velocities, velocities, -1, false);
  return y;
}

const isFixed = (system, i) => system.fixed[Math.floor(i / system.viscous.blockRows)];
const velocityOf = (system, x) => x.subarray(0, system.fixed.length * system.viscous.blockRows);
const interleave = (columns) =>
  new Float64Array(columns.length * columns[0].length).map(
    (_, k) => columns[k % columns.length][Math.floor(k / columns.length)],
  );

/** Solves for the loads of random flows. Returns the worst error in velocity, and residual against its row's terms. */
function recover(system, solver, columns = 1, pressureScale = 1) {
  const velocities = system.fixed.length * system.viscous.blockRows;
  const flows = range(columns).map((c) => {
    const x = randomVector(solver.size, c).map((value, i) =>
      i < velocities ? value : pressureScale * value,
    );
    for (const { vector, weights } of system.nullSpace) {
      const share = dot(weights, x) / dot(weights, vector);
      vector.forEach((entry, i) => (x[i] -= share * entry));
    }
    return x;
  });
  const loads = flows.map((x) => times(system, x).map((f, i) => (isFixed(system, i) ? x[i] : f)));
  const block = interleave(loads);
  solver.solve(block, block);
  let [error, residual] = [0, 0];
  flows.forEach((x, c) => {
    const found = columnOf(block, columns, c);
    const terms = times(system, x, Math.abs);
    error = Math.max(error, relativeError(velocityOf(system, found), velocityOf(system, x)));
    times(system, found).forEach((f, i) => {
      if (!isFixed(system, i)) residual = Math.max(residual, Math.abs(f - loads[c][i]) / terms[i]);
    });
    for (const { weights } of system.nullSpace)
      expect(Math.abs(dot(weights, found) / dot(weights, found.map(Math.abs)))).toBeLessThan(1e-12);
  });
  return { error, residual };
}

/** A channel that narrows to `gap` at its middle, with cells graded to match. */
const throat =
  (gap) =>
  ([s, ...across]) => {
    const x = Math.sqrt(gap) * Math.sinh((2 * s - 1) * Math.asinh(1 / Math.sqrt(gap)));
    return [x, ...across.map((t) => t * (gap + x * x))];
  };

describe.each(["direct", "iterative"])("the %s saddle-point solver", (method) => {
  const options = { method, tolerance: 1e-12 };
  const accuracy = method === "direct" ? 1e-11 : 1e-8;

  it.each(PAIRS)("recovers flows with %s elements, between walls, with an outlet, and periodic", (pair) => {
    for (const cells of [
      [13, 11],
      [3, 3, 4],
    ]) {
      for (const sides of ["walls", "open", "periodic"]) {
        const system = stokesSystem({ cells, pair, sides, viscosity: 3 });
        const { error, residual } = recover(system, saddlePointSolver(system, options), 3, 10);
        expect(Math.max(error, residual), `${cells} ${sides}`).toBeLessThan(accuracy);
      }
    }
  });

  it("solves and multiplies any number of columns", () => {
    for (const cells of [
      [10, 9],
      [3, 3, 2],
    ]) {
      const system = stokesSystem({ cells, pair: cells.length === 2 ? "stabilised" : "taylor-hood" });
      const solver = saddlePointSolver(system, options);
      for (const columns of [1, 2, 4, 5, 6, 7, 8, 13]) {
        expect(recover(system, solver, columns).error).toBeLessThan(accuracy);
        const xs = range(columns).map((c) => randomVector(solver.size, c));
        const block = interleave(xs);
        solver.multiply(block, block);
        expect(relativeError(block, interleave(xs.map((x) => times(system, x))))).toBeLessThan(1e-14);
      }
    }
  });

  it("gives Poiseuille's flow and pressure exactly, from prescribed velocities, in any units", () => {
    const counts = [
      [1, 1],
      [1e-8, 1e-3],
    ].map(([length, viscosity]) => {
      const system = stokesSystem({
        cells: [40, 5],
        viscosity,
        map: ([x, y]) => [20 * length * x, length * y],
      });
      const solver = saddlePointSolver(system, options);
      const exact = system.positions.flatMap(([, y]) => [(y / length) * (1 - y / length), 0]);
      const x = new Float64Array(solver.size).map((_, i) => (isFixed(system, i) ? exact[i] : 0));
      solver.solve(x, x);
      expect(relativeError(velocityOf(system, x), exact)).toBeLessThan(accuracy);
      const pressures = x.subarray(exact.length);
      expect(
        relativeError(
          [Math.min(...pressures), Math.max(...pressures)],
          [(-20 * viscosity) / length, (20 * viscosity) / length],
        ),
      ).toBeLessThan(accuracy);
      return solver.iterations;
    });
    expect(Math.abs(counts[1] - counts[0])).toBeLessThanOrEqual(0.1 * counts[0]);
  });

  it.each(PAIRS)("solves through a gap of 1e-5, and with a dominant mass term, with %s elements", (pair) => {
    for (const extra of [{ map: throat(1e-5), sides: "open" }, { map: throat(1e-4) }, { inertia: 1e9 }]) {
      const system = stokesSystem({ cells: [60, 5], pair, ...extra });
      const { residual } = recover(system, saddlePointSolver(system, options), 2);
      expect(residual).toBeLessThan(100 * accuracy);
    }
  });

  it.each([[[1, 1]], [[7, 1]], [[1, 1, 1]], [[2, 1, 1]], [[5, 4, 1]], [[6, 1, 1]]])(
    "is not broken by the spurious pressures of %j cells",
    (cells) => {
      for (const pair of PAIRS) {
        const system = stokesSystem({ cells, pair });
        const { error, residual } = recover(system, saddlePointSolver(system, options));
        expect(Math.max(error, residual), pair).toBeLessThan(accuracy);
      }
    },
  );

  it("passes on the flux that walls force into a corner with no free node", () => {
    const system = stokesSystem({ cells: [8, 8] });
    // Fixing the nodes of a corner cell's inner edge leaves that corner's pressure with no free node at all.
    system.positions.forEach(([x, y], node) => (system.fixed[node] |= +(x + 1 - y <= 1 / 8)));
    const solver = saddlePointSolver(system, options);
    const lid = new Float64Array(solver.size).map(
      (_, i) => +(system.positions[i / 2]?.[1] === 1 && system.positions[i / 2][0] % 1 > 0),
    );
    const x = lid.slice();
    solver.solve(lid, x);
    const residuals = times(system, x).filter((f, i) => !isFixed(system, i) && Math.abs(f) > accuracy);
    expect(residuals.length).toBe(2);
    expect(residuals[0] / residuals[1]).toBeCloseTo(-1, 6);
    expect(Math.max(...x.map(Math.abs))).toBeLessThan(200);
  });

  it("takes the incompatible part of a load out along the weights", () => {
    const system = stokesSystem({ cells: [6, 7], sides: "periodic" });
    const solver = saddlePointSolver(system, options);
    const load = randomVector(solver.size);
    const x = load.slice();
    solver.solve(load, x);
    for (const { vector, weights } of system.nullSpace) {
      const share = dot(vector, load) / dot(vector, weights);
      weights.forEach((weight, i) => (load[i] -= share * weight));
    }
    expect(relativeError(times(system, x), load)).toBeLessThan(accuracy);
  });

  it("follows updates, small and large, and refuses another structure", () => {
    const bent = (amount, viscosity) =>
      stokesSystem({ cells: [12, 12], viscosity, map: ([x, y]) => [x, y * (1 + amount * x)] });
    const solver = saddlePointSolver(bent(0, 1), options);
    for (const [amount, viscosity] of [
      [0.1, 1],
      [3, 1e-6],
    ]) {
      const system = bent(amount, viscosity);
      solver.update(system);
      expect(recover(system, solver, 2, viscosity).error).toBeLessThan(accuracy);
    }
    expect(() => solver.update(stokesSystem({ cells: [9, 16] }))).toThrow(/^viscous: an update/);
    expect(() => solver.update(stokesSystem({ cells: [12, 12], sides: "open" }))).toThrow(
      /^fixed: an update/,
    );
    expect(recover(bent(3, 1e-6), solver, 1, 1e-6).error).toBeLessThan(accuracy);
  });

  it("reports a load that an unlisted null vector makes impossible", () => {
    const system = { ...stokesSystem({ cells: [5, 5] }), nullSpace: [] };
    const load = new Float64Array(2 * system.fixed.length + 36).fill(1, -36);
    expect(() => saddlePointSolver(system, { method, maxIterations: 300 }).solve(load, load)).toThrow(
      ComputationError,
    );
  });
});

it("puts off pressures whose pivots the order left too small", () => {
  // With C stored but tiny, each pressure follows its own vertex, where B alone gives it no pivot.
  const system = stokesSystem({ cells: [9, 8], pair: "stabilised", sides: "open" });
  system.stabilisation.values.forEach((entry, k, values) => (values[k] = 1e-13 * entry));
  const delay = vi.spyOn(PivotOrder.prototype, "delay");
  const { error, residual } = recover(system, saddlePointSolver(system, { method: "direct" }));
  expect(delay).toHaveBeenCalled();
  expect(Math.max(error, residual)).toBeLessThan(1e-10);
});

describe("MINRES with multigrid", () => {
  const iterations = (shape) => {
    const system = stokesSystem(shape);
    const solver = saddlePointSolver(system, { method: "iterative", tolerance: 1e-6 });
    recover(system, solver, 1, 10);
    return solver.iterations;
  };

  it.each([
    ["taylor-hood", [12, 12], [48, 48]],
    ["stabilised", [20, 20], [80, 80]],
    ["discontinuous", [12, 12], [48, 48]],
    ["taylor-hood", [4, 4, 4], [8, 8, 8]],
  ])("takes a level number of iterations with %s elements from %j to %j cells", (pair, coarse, fine) => {
    const counts = [coarse, fine].map((cells) => iterations({ cells, pair }));
    expect(counts[1]).toBeLessThan(1.2 * counts[0]);
    expect(counts[1]).toBeLessThan(100);
  });

  it("takes no more iterations in a long channel, or with inertia", () => {
    const square = iterations({ cells: [20, 20] });
    expect(iterations({ cells: [300, 4], map: ([x, y]) => [75 * x, y] })).toBeLessThan(1.3 * square);
    expect(iterations({ cells: [20, 20], inertia: 1e6 })).toBeLessThan(1.3 * square);
  });

  it("says what to do when it does not converge", () => {
    const system = stokesSystem({ cells: [8, 8] });
    const solver = saddlePointSolver(system, { method: "iterative", maxIterations: 5 });
    expect(() => recover(system, solver)).toThrow(/did not converge.*Use the direct method/);
  });
});

describe("saddlePointSolver", () => {
  it("iterates for one rough solve in 3D, and factors for many", () => {
    const system = stokesSystem({ cells: [7, 7, 7] });
    expect(saddlePointSolver(system, { solves: 1, tolerance: 1e-5 }).name).toMatch(/MINRES/);
    expect(saddlePointSolver(system, { solves: 1000 }).name).toMatch(/LDL/);
  });

  it("names the part or the option that is wrong", () => {
    const system = stokesSystem({ cells: [3, 3] });
    const make = (change, options) => () => saddlePointSolver({ ...system, ...change }, options);
    const [mode] = system.nullSpace;
    expect(make({ fixed: new Uint8Array(3) })).toThrow(/^fixed: expected 49/);
    expect(make({ divergence: system.viscous })).toThrow(/^divergence: expected/);
    expect(make({ viscous: { ...system.viscous, values: system.viscous.values.map((x) => -x) } })).toThrow(
      /^viscous: expected a positive/,
    );
    expect(make({ nullSpace: [mode, mode] })).toThrow(/^nullSpace: /);
    expect(make({ nullSpace: [{ ...mode, vector: mode.vector.map(() => 1) }] })).toThrow(
      /^nullSpace\[0\].vector: .*fixed/,
    );
    expect(make({ nodeVolumes: new Float64Array(49) }, { method: "iterative" })).toThrow(/^nodeVolumes: /);
    expect(make({}, { method: "lu" })).toThrow(/^method: /);
    expect(make({}, { tolerance: 0 })).toThrow(/^tolerance: /);
    expect(make({}, { solves: -1 })).toThrow(/^solves: /);
  });
});
