import { boundarySize, meshVolume } from "@fluctfem/mesh";
import { range } from "test-support";
import { expect } from "vitest";

export const OBSTACLE = { cutsWalls: true };
export const solid = (name, shape, position, rest = {}) => ({ name, shape, position, ...rest });
export const ball = (name, radius, position, rest) => solid(name, { ball: { radius } }, position, rest);
export const ellipsoid = (name, semiAxes, position, rest) =>
  solid(name, { ellipsoid: { semiAxes } }, position, rest);
export const block = (name, size, position, rest) => solid(name, { box: { size } }, position, rest);
export const polygon = (name, vertices, position, rest) =>
  solid(name, { polygon: { vertices } }, position, rest);
export const box = (max, periodic) => ({ box: { min: max.map(() => 0), max }, periodic });
export const round = (radius, centre = [0, 0]) => ({ ball: { centre, radius } });
export const scene = (container, ...solids) => ({ container, solids });

/** Checks the volume, and the sizes of some boundaries. */
export function expectMeasures(mesh, volume, sizes = {}, tolerance = 1e-4) {
  expect(Math.abs(meshVolume(mesh) / volume - 1)).toBeLessThan(tolerance);
  for (const [name, size] of Object.entries(sizes)) {
    expect(Math.abs(boundarySize(mesh, name) / size - 1), name).toBeLessThan(tolerance);
  }
}

/** Checks that every facet on these faces has a copy one period away. */
export function expectPeriodic(mesh, periods) {
  const { images, sources, links } = mesh.periodicFacets;
  Object.entries(periods).forEach(([axis, period], link) => {
    for (const end of ["min", "max"]) {
      expect(links.filter((k) => k === link).length * mesh.dimension).toBe(
        mesh.boundary(axis + end).facets.length,
      );
    }
    const misfits = range(images.length)
      .filter((k) => links[Math.floor(k / mesh.dimension)] === link)
      .flatMap((k) =>
        range(mesh.dimension).map(
          (i) => mesh.vertex(images[k])[i] - mesh.vertex(sources[k])[i] - ("xyz"[i] === axis ? period : 0),
        ),
      );
    expect(Math.max(...misfits.map(Math.abs))).toBeLessThan(1e-9 * period);
  });
}

/** The fewest edges on any path between two sets of vertices. */
export function cellsBetween({ cells, dimension }, from, to) {
  const reached = new Set(from);
  for (let steps = 0; ; steps++) {
    if (to.some((vertex) => reached.has(vertex))) return steps;
    const more = [];
    for (let k = 0; k < cells.length; k += dimension + 1) {
      const corners = cells.subarray(k, k + dimension + 1);
      if (corners.some((vertex) => reached.has(vertex))) more.push(...corners);
    }
    for (const vertex of more) reached.add(vertex);
  }
}

/** The fewest edges from boundary `name` to these vertices, from wherever the gap is within a quarter of its least width. */
export function cellsAcross(mesh, name, others) {
  const { vertices } = mesh;
  const own = [...new Set(mesh.boundary(name).facets)];
  const widths = own.map((v) =>
    others.reduce(
      (least, w) =>
        Math.min(
          least,
          (vertices[2 * v] - vertices[2 * w]) ** 2 + (vertices[2 * v + 1] - vertices[2 * w + 1]) ** 2,
        ),
      Infinity,
    ),
  );
  const least = Math.min(...widths);
  return cellsBetween(
    mesh,
    own.filter((_, k) => widths[k] <= 1.25 ** 2 * least),
    others,
  );
}

/** In degrees. */
export function leastAngle({ cells, vertices }) {
  let least = Infinity;
  cells.forEach((apex, k) => {
    const [[ax, ay], [bx, by]] = [1, 2].map((j) => {
      const other = cells[k - (k % 3) + ((k + j) % 3)];
      return [vertices[2 * other] - vertices[2 * apex], vertices[2 * other + 1] - vertices[2 * apex + 1]];
    });
    least = Math.min(least, Math.atan2(ax * by - ay * bx, ax * bx + ay * by));
  });
  return (least * 180) / Math.PI;
}
