import { crouzeixRaviart, mini, taylorHood } from "@fluctfem/elements";
import { ballMesh, boxMesh, makePeriodic } from "@fluctfem/mesh";
import { RandomStream, multigridSampler } from "@fluctfem/noise";
import { columnOf, dot, randomVector, range, relativeError, rowsOf, unitNormals } from "test-support";
import { describe, expect, it } from "vitest";
import { Stokes, fluidNoises, viscousSystem } from "../src/index.js";

const box = (d, n) =>
  boxMesh({ min: range(d).map(() => 0), max: range(d).map(() => 1e-8), cells: range(d).map(() => n) });
const periodic = (d, n) => makePeriodic(box(d, n), ["x", "y", "z"].slice(0, d));
const fluid = (mesh, pair, boundaries = {}) =>
  new Stokes(mesh, { viscosity: 1e-3, pair: pair(mesh.dimension), boundaries });
const open = (mesh) =>
  Object.fromEntries(mesh.boundaries.map(({ name }) => [name, { traction: range(mesh.dimension).fill(0) }]));
const disk = ballMesh({ centre: [0, 0], radius: 1, size: 0.6 });

const FLUIDS = {
  "MINI in a curved disk": () => fluid(disk, mini),
  "MINI in a cube": () => fluid(box(3, 2), mini),
  "Taylor–Hood in a square": () => fluid(box(2, 5), taylorHood),
  "Taylor–Hood in a cube": () => fluid(box(3, 2), taylorHood),
  "cubic Taylor–Hood": () => fluid(box(2, 2), (d) => taylorHood(d, 3)),
  "Crouzeix–Raviart in a cube": () => fluid(box(3, 1), crouzeixRaviart),
  "MINI with no free vertex": () => fluid(box(2, 1), mini),
  "periodic MINI": () => fluid(periodic(2, 3), mini),
  "periodic Taylor–Hood": () => fluid(periodic(2, 4), taylorHood),
  "a drop that may also turn": () => fluid(disk, taylorHood, open(disk)),
};

/** Some flows that vanish where the velocity is fixed, and their products under A, from the strains. */
function probes({ size, fixed, strain }) {
  const flows = range(5).map((seed) =>
    randomVector(size, seed + 1).map((x, k) => (fixed[Math.floor((k * fixed.length) / size)] ? 0 : x)),
  );
  const strains = flows.map((flow) => {
    const out = new Float64Array(strain.strains);
    strain.apply(flow, out);
    return out;
  });
  return { flows, expected: gram(strains) };
}
const gram = (vectors) => vectors.map((x) => vectors.map((y) => dot(x, y)));
const work = (flows, N) =>
  flows.map((flow) => N[0].map((_, c) => N.reduce((total, row, i) => total + flow[i] * row[c], 0)));

describe.each(Object.keys(FLUIDS))("for %s", (name) => {
  const stokes = FLUIDS[name]();
  const { flows, expected } = probes(stokes);

  // What is left of a sampler's start is the bound on the correlation, to the fourth power.
  it.each([
    ["quadrature", 1e-12],
    ["multigrid", 1e-8],
  ])("the first load by %s has the covariance A", (kind, tolerance) => {
    // prettier-ignore
    const N = unitNormals(stokes.size, (random, out) => fluidNoises[kind](stokes).draw(random, out.fill(NaN)));
    expect(relativeError(gram(work(flows, N)), expected)).toBeLessThan(tolerance);
  });

  it("the samplers' matrix is A on the free unknowns", () => {
    const { matrix, free, components } = viscousSystem(stokes);
    const A = rowsOf(matrix);
    const parts = flows.map((flow) =>
      [...free].flatMap((i) => range(components).map((a) => flow[i * components + a])),
    );
    const images = parts.map((x) => A.map((row) => dot(row, x)));
    expect(
      relativeError(
        parts.map((x) => images.map((y) => dot(x, y))),
        expected,
      ),
    ).toBeLessThan(1e-12);
  });
});

describe("the fluid's noises", () => {
  it.each(["MINI in a curved disk", "periodic MINI"])(
    "include Gauss–Seidel, with the covariance A for %s",
    (name) => {
      const stokes = FLUIDS[name]();
      const { flows, expected } = probes(stokes);
      const N = unitNormals(stokes.size, (random, out) =>
        fluidNoises["gauss-seidel"](stokes).draw(random, out),
      );
      expect(relativeError(gram(work(flows, N)), expected)).toBeLessThan(1e-8);
    },
  );

  it.each(Object.keys(fluidNoises))("%s continues from a saved state, and keeps columns apart", (kind) => {
    const stokes = FLUIDS["periodic Taylor–Hood"]();
    const streams = range(3).map((c) => new RandomStream(1, c));
    const [first, second, alone] = range(3).map(() => fluidNoises[kind](stokes));
    const [block, column] = [new Float64Array(3 * stokes.size), new Float64Array(stokes.size)];
    first.draw(RandomStream.interleave(streams), block);
    second.restore(structuredClone(first.save()));
    second.draw(RandomStream.interleave(streams), block);
    const own = new RandomStream(1, 2);
    for (let k = 0; k < 2; k++) alone.draw(own, column);
    expect(columnOf(block, 3, 2)).toEqual(column);
  });

  it("put no net force on a periodic fluid, however long the chain wanders", () => {
    const stokes = FLUIDS["periodic Taylor–Hood"]();
    const [load, random, out] = [
      fluidNoises.multigrid(stokes),
      new RandomStream(2),
      new Float64Array(stokes.size),
    ];
    for (let k = 0; k < 3000; k++) load.draw(random, out);
    expect(Math.abs(columnOf(out, 2, 0).reduce((a, b) => a + b))).toBeLessThan(1e-11 * Math.hypot(...out));
  });

  it("coarsen a higher order to the free vertices first", () => {
    const system = viscousSystem(fluid(box(2, 16), taylorHood));
    const sampler = multigridSampler(system.matrix, system);
    expect(sampler.levelSizes.slice(0, 2)).toEqual([2 * 31 ** 2, 2 * 15 ** 2]);
    expect(sampler.cyclesPerDraw).toBeLessThanOrEqual(10);
  });

  it("refuse Gauss–Seidel on a fine mesh", () => {
    expect(() => fluidNoises["gauss-seidel"](fluid(box(2, 80), mini))).toThrow(
      /noise.*`multigrid` or `quadrature`/s,
    );
  });
});
