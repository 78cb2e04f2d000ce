import { FunctionSpace, massMatrix, stiffnessMatrix } from "@fluctfem/assembly";
import { lagrange, mini } from "@fluctfem/elements";
import { linearCombination, sparseFromEntries, symmetricEigen } from "@fluctfem/linalg";
import { boxMesh } from "@fluctfem/mesh";
import {
  columnOf,
  dot,
  identity,
  inverse,
  plus,
  product,
  range,
  relativeError,
  rowsOf,
  scaled,
  sum,
  transposed,
  unitNormals,
} from "test-support";
import { describe, expect, it } from "vitest";
import { RandomStream, gaussSeidelSampler, multigridSampler } from "../src/index.js";

const spaceOf = (n, element = lagrange(2, 1)) =>
  new FunctionSpace(boxMesh({ min: [0, 0], max: [1, 1.3], cells: [n, n] }), element);
const screened = (space, mass = 3) =>
  linearCombination([1, stiffnessMatrix(space)], [mass, massMatrix(space)]);
const sparse = (rows) =>
  sparseFromEntries(
    rows.length,
    rows.length,
    rows.flatMap((row, i) => row.flatMap((x, j) => (x ? [[i, j, x]] : []))),
  );
const chain = (n, own) =>
  range(n).map((i) => range(n).map((j) => (i === j ? own(i) : -(Math.abs(i - j) === 1))));
const coupledPair = (matrix) => sparse(rowsOf(matrix).flatMap((row) => [[2, 0.7], [0.7, 1]].map((mix) => row.flatMap((x) => mix.map((m) => m * x))))); // prettier-ignore
const streams = (...indices) => RandomStream.interleave(indices.map((index) => new RandomStream(7, index)));
const asRows = (block, n) => rowsOf({ rows: n, columns: block.length / n, values: block });
const withBubbles = screened(spaceOf(4, mini(2).velocity));

/** G and N of ξ′ = G ξ + N z. */
function affineParts(sampler, cycles) {
  const n = sampler.size;
  const G = Float64Array.from(identity(n).flat());
  sampler.cycle(G, undefined, cycles);
  const N = unitNormals(n, (random, out) => sampler.cycle(out, random, cycles));
  return [asRows(G, n), N];
}

const CASES = [
  ["Gauss–Seidel", gaussSeidelSampler, screened(spaceOf(5)), {}, 1],
  ["Gauss–Seidel with bubbles", gaussSeidelSampler, withBubbles, { bubbles: 32 }, 1],
  ["multigrid", multigridSampler, screened(spaceOf(8)), { coarsest: 3 }, 3],
  [
    "multigrid on a chain, with repeated levels",
    multigridSampler,
    sparse(chain(100, () => 2)),
    { coarsest: 2 },
    5,
  ],
  ["multigrid with bubbles", multigridSampler, withBubbles, { bubbles: 32, coarsest: 2 }, 3],
  [
    "multigrid with coupled components and bubbles",
    multigridSampler,
    coupledPair(withBubbles),
    { bubbles: 64, components: 2, coarsest: 2 },
    3,
  ],
  ["multigrid with no aggregates", multigridSampler, sparse(chain(20, () => 30)), { coarsest: 2 }, 1],
  ["multigrid on a single small level", multigridSampler, screened(spaceOf(3)), {}, 1],
  ["bubbles alone", multigridSampler, screened(spaceOf(2)), { bubbles: 9 }, 1],
];

describe.each(CASES)("%s", (_, create, matrix, options, levels) => {
  const A = rowsOf(matrix);
  const C = inverse(A);

  it.each([1, 2])("keeps the covariance A⁻¹ over %i cycles", (cycles) => {
    const sampler = create(matrix, options);
    expect(sampler.levelSizes.length).toBeGreaterThanOrEqual(levels);
    const [G, N] = affineParts(sampler, cycles);
    expect(relativeError(plus(product(G, C, transposed(G)), product(N, transposed(N))), C)).toBeLessThan(
      1e-12,
    );
  });

  it("measures the largest correlation across a cycle, and takes the cycles that bring it under 1%", () => {
    const sampler = create(matrix, options);
    const [G] = affineParts(sampler, 1);
    const n = A.length;
    const spectrum = (rows) =>
      symmetricEigen({ rows: n, columns: n, values: Float64Array.from(rows.flat()) });
    const { values, vectors } = spectrum(A);
    const whiten = (power) => rowsOf(vectors).map((row, k) => row.map((x) => x * values[k] ** power));
    const white = product(whiten(0.5), G, transposed(whiten(-0.5)));
    const norm = Math.sqrt(Math.abs(spectrum(product(white, transposed(white))).values[n - 1]));
    // From below, and well inside the 2% of cycles that are added for that.
    expect(sampler.contraction).toBeLessThan(norm + 1e-12);
    expect(sampler.contraction).toBeGreaterThan(norm ** 1.005 - 1e-12);
    expect(norm ** sampler.cyclesPerDraw).toBeLessThan(0.01);
    expect(norm ** ((sampler.cyclesPerDraw - 1) / 1.02)).toBeGreaterThan(0.01);
  });

  it("gives A ξ as the load", () => {
    const [field, load] = [0, 1].map(() => new Float64Array(3 * A.length));
    create(matrix, options).draw(streams(0, 1, 2), field);
    create(matrix, options).drawLoad(streams(0, 1, 2), load);
    expect(relativeError(load, product(A, asRows(field, A.length)))).toBeLessThan(1e-12);
  });
});

describe("a sampler", () => {
  const create = (options = {}) => multigridSampler(withBubbles, { bubbles: 32, coarsest: 2, ...options });
  const draws = (sampler, random, columns, count) =>
    range(count).map(() => {
      const out = new Float64Array(sampler.size * columns);
      sampler.draw(random, out);
      return out;
    });

  it("is burnt in by its first draw", () => {
    const N = unitNormals(57, (random, out) => create().draw(random, out));
    expect(relativeError(product(N, transposed(N)), inverse(rowsOf(withBubbles)))).toBeLessThan(0.01 ** 4);
  });

  it("draws each column from its own normals alone", () => {
    const together = draws(create(), streams(...range(23)), 23, 3);
    for (const c of [0, 19, 22])
      expect(together.map((block) => columnOf(block, 23, c))).toEqual(draws(create(), streams(c), 1, 3));
  });

  it("continues exactly from a saved state, and counts its visits", () => {
    const [first, second, random] = [create(), create(), new RandomStream(3)];
    draws(first, random, 2, 2);
    const [state, position] = structuredClone([first.save(), random.save()]);
    const expected = draws(first, random, 2, 2);
    second.restore(state);
    random.restore(position);
    expect(draws(second, random, 2, 2)).toEqual(expected);
    let normals = 0;
    const counted = create();
    draws(counted, { fillNormal: (out) => (normals += out.length) }, 1, 4);
    expect([second.visits, counted.visits]).toEqual([normals, normals]);
  });

  it.each([gaussSeidelSampler, multigridSampler])(
    "has the autocorrelation of the noise-free iteration",
    (make) => {
      const matrix = screened(spaceOf(8), 30);
      const sampler = make(matrix);
      const columns = 4000;
      const random = new RandomStream(5);
      const [block] = draws(sampler, random, columns, 1);
      const smooth = new Float64Array(81).fill(1);
      const weights = rowsOf(matrix).map(sum);
      const variance = sum(weights);
      const observe = () => product([weights], asRows(block, 81))[0];
      const start = observe();
      for (let lag = 0; lag < 4; lag++) {
        const exact = dot(weights, smooth) / variance;
        const error = Math.sqrt((1 + exact ** 2) / columns);
        expect(Math.abs(dot(start, observe()) / columns / variance - exact)).toBeLessThan(4 * error);
        sampler.cycle(block, random);
        sampler.cycle(smooth);
      }
    },
  );

  it("needs cycles and visits for each unknown that do not grow with the mesh", () => {
    for (const n of [32, 128]) {
      const sampler = multigridSampler(screened(spaceOf(n)));
      expect(sampler.cyclesPerDraw).toBeLessThanOrEqual(10);
      expect(sampler.visitsPerCycle / sampler.size).toBeLessThan(3.5);
    }
  });

  it("gives a singular matrix's load the covariance A, also where a piece is one aggregate", () => {
    const path = (n) => chain(n, (i) => (i % (n - 1) ? 2 : 1));
    const A = scaled(1e-9, [
      ...path(30).map((row) => [...row, 0, 0]),
      ...path(2).map((row) => [...range(30).fill(0), ...row]),
    ]);
    const N = unitNormals(32, (random, out) =>
      multigridSampler(sparse(A), { coarsest: 5, correlation: 1e-4 }).drawLoad(random, out),
    );
    expect(relativeError(product(N, transposed(N)), A)).toBeLessThan(1e-12);
  });

  it("refuses bad input by name", () => {
    for (const [name, value] of Object.entries({ bubbles: 58, correlation: 1, components: 2, coarsest: 0 }))
      expect(() => create({ [name]: value })).toThrow(name);
    expect(() => gaussSeidelSampler(screened(spaceOf(16)), { bubbles: 280 })).toThrow(/bubbles.*coupled/);
    expect(() => gaussSeidelSampler(sparse([[2, 1], [0.5, 2]]))).toThrow(/symmetric/); // prettier-ignore
    for (const make of [gaussSeidelSampler, multigridSampler])
      expect(() => make(sparse(chain(80, () => 1.99))).contraction).toThrow(/not positive definite/);
    const sampler = create();
    draws(sampler, new RandomStream(1), 2, 1);
    expect(() => draws(sampler, new RandomStream(1), 3, 1)).toThrow(/expected 2 columns/);
    expect(() => create({ bubbles: 0 }).restore(sampler.save())).toThrow(/another size/);
  });
});
