import { randomVector, relativeError } from "test-support";
import { expect, it } from "vitest";
import { saddlePointSolver } from "../src/index.js";
import { stokesSystem } from "./stokes-systems.js";

it.each(["taylor-hood", "stabilised", "discontinuous"])("recovers a flow with %s elements", (pair) => {
  for (const sides of ["walls", "open"]) {
    const system = stokesSystem({ cells: [6, 5], pair, sides });
    const solver = saddlePointSolver(system);
    const x = randomVector(solver.size);
    const rhs = x.slice();
    solver.multiply(x, rhs);
    solver.solve(
      rhs.map((f, i) => (system.fixed[i >> 1] ? x[i] : f)),
      rhs,
    );
    const velocities = 2 * system.fixed.length;
    expect(relativeError(rhs.subarray(0, velocities), x.subarray(0, velocities))).toBeLessThan(1e-10);
  }
});
