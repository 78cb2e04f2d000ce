import { crouzeixRaviart, mini, taylorHood } from "@fluctfem/elements";
import { Mesh, ballMesh, boxMesh, makePeriodic } from "@fluctfem/mesh";
import { columnOf, product, randomVector, range, relativeError, transposed, unitNormals } from "test-support";
import { describe, expect, it } from "vitest";
import { Stokes } from "../src/index.js";

/** No two cells have the same shape. */
function box(d, n) {
  const mesh = boxMesh({
    min: range(d).map(() => 0),
    max: range(d).map(() => 1),
    cells: range(d).map(() => n),
  });
  return new Mesh({
    ...mesh,
    vertices: mesh.vertices.map((x, k) => 1e-8 * (x + (0.1 * Math.sin(k * k)) / n)),
  });
}

function bent(mesh) {
  const ends = mesh.cells.slice(0, 2);
  const midpoints = mesh.vertex(ends[0]).map((x, a) => (x + mesh.vertex(ends[1])[a]) / 2 + 1e-10);
  return new Mesh({ ...mesh, curvedEdges: { ends, midpoints } });
}

const MESHES = {
  "a square": box(2, 5),
  "a curved disk": ballMesh({ centre: [0, 0], radius: 1, size: 0.5 }),
  "a cube with a bent edge": bent(box(3, 2)),
  "a periodic square": makePeriodic(boxMesh({ min: [0, 0], max: [1, 2], cells: [4, 4] }), ["x", "y"]),
};

/** A few cells, curved and straight, and the velocity's rows at their nodes. */
function someCells({ velocitySpace: { mesh, element, cellUnknowns } }) {
  const all = range(mesh.cellCount);
  const cells = [
    ...new Set([
      all.findLast((cell) => !mesh.isCurved(cell)),
      all.find((cell) => mesh.isCurved(cell)) ?? 0,
      mesh.cellCount >> 1,
    ]),
  ];
  const n = element.nodes.length;
  const nodes = new Set(cells.flatMap((cell) => [...cellUnknowns.subarray(cell * n, (cell + 1) * n)]));
  return {
    cells,
    rows: [...nodes].flatMap((node) => range(mesh.dimension).map((a) => node * mesh.dimension + a)),
  };
}

describe.each(Object.entries(MESHES))("in %s", (_, mesh) => {
  it.each([false, true])(
    "MINI's condensed noise has the flow's response as its covariance (partial: %s)",
    (partial) => {
      const stokes = new Stokes(mesh, { viscosity: 1e-3, pair: mini(mesh.dimension) });
      const { cells, rows } = someCells(stokes);
      const force = new Float64Array(stokes.size * rows.length);
      rows.forEach((row, c) => (force[row * rows.length + c] = 1));
      const { velocity } = stokes.solve({ force });
      const response = rows.map((row) => range(rows.length).map((c) => 4 * velocity[row * rows.length + c]));
      const root = unitNormals(rows.length, (random, out) => {
        const count = out.length / rows.length;
        const noise = { random, scale: 2, count };
        const load = { force: new Float64Array(stokes.size * count), confined: true, noise };
        const flow = stokes.solve(load, undefined, partial ? cells : undefined);
        rows.forEach((row, k) => out.set(flow.velocity.subarray(row * count, (row + 1) * count), k * count));
      });
      expect(relativeError(product(root, transposed(root)), response)).toBeLessThan(1e-11);
    },
  );

  it.each([mini, taylorHood, crouzeixRaviart])(
    "a confined force gives the same flow in its cells, with %o",
    (pair) => {
      const stokes = new Stokes(mesh, {
        viscosity: 2,
        pair: pair(mesh.dimension),
        solver: { method: "direct" },
      });
      const { cells, rows } = someCells(stokes);
      // Stale numbers in the other cells must do no harm.
      stokes.solve({ force: randomVector(stokes.size * 8) });
      const force = new Float64Array(stokes.size * 8);
      for (const row of rows.slice(0, mesh.dimension * stokes.velocitySpace.element.nodes.length))
        force.set(randomVector(7, row + 1), row * 8);
      const [partial, whole] = [
        stokes.solve({ force, confined: true }, undefined, cells),
        stokes.solve({ force }),
      ].map(({ velocity }) => rows.map((row) => [...velocity.subarray(8 * row, 8 * row + 8)]));
      expect(relativeError(partial, whole)).toBeLessThan(1e-11);
    },
  );
});

it("a column's noise is the same alone as in a block, and other columns get none", () => {
  const stokes = new Stokes(MESHES["a cube with a bent edge"], { viscosity: 1, pair: mini(3) });
  const flowOf = (count, columns) => {
    let row = 0;
    const fillNormal = (z) => z.forEach((_, k) => (z[k] = Math.sin((k % count ? row : ++row) ** 2)));
    return stokes.solve({ noise: { random: { fillNormal }, scale: 1, count } }, stokes.createFlow(columns))
      .velocity;
  };
  const [alone, block] = [flowOf(1, 1), flowOf(3, 4)];
  for (const c of range(3)) expect(relativeError(columnOf(block, 4, c), alone)).toBeLessThan(1e-12);
  expect(columnOf(block, 4, 3).every((x) => x === 0)).toBe(true);
  expect(() => flowOf(2, 1)).toThrow(/expected 1 to 1/);
});

it("only MINI without inertia draws its noise within a solve", () => {
  const noise = { random: { fillNormal: () => undefined }, scale: 1, count: 1 };
  for (const options of [{}, { pair: mini(2), inertia: 1 }])
    expect(() => new Stokes(MESHES["a square"], { viscosity: 1, ...options }).solve({ noise })).toThrow(
      /cannot draw/,
    );
});

it.each([mini, taylorHood, crouzeixRaviart])(
  "the reactions to given velocities are the residual, with %o",
  (pair) => {
    const stokes = new Stokes(MESHES["a curved disk"], { viscosity: 2, pair: pair(2) });
    const { positions } = stokes.velocitySpace;
    const flow = stokes.solve({
      velocity: positions.map((_, k) => (k % 2 ? 1 : -1) * positions[k ^ 1] * (2 + positions[k & ~1])),
    });
    expect(relativeError(stokes.reactions(flow).velocity, stokes.residual(flow).velocity)).toBeLessThan(
      1e-12,
    );
  },
);
