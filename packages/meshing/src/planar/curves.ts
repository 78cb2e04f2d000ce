import {
  facetBulge,
  facetNodes,
  facetPoint,
  piecesOfFacets,
  rectangleSurface,
  type FacetNodes,
} from "../geometry/facets.js";
import { vector, type Vector } from "../geometry/vectors.js";
import { surfaceOfShape, type Image, type Layout } from "../layout.js";

interface Path {
  /** For t from 0 to 1, with the fluid on the left. */
  at(t: number, out?: Vector): Vector;
  readonly straight: boolean;
  /** A closed path takes any t. */
  readonly closed: boolean;
}

export interface Curve extends Path {
  /** The solid that it bounds, if it is not the container's. */
  readonly image?: Image;
  /** For a periodic face, 2 × axis, plus 1 for the upper one. Otherwise −1. */
  readonly face: number;
  /** Which of the layout's parts it belongs to. */
  readonly parts: readonly number[];
}

function line(a: Vector, b: Vector): Path {
  const at = (t: number, out = vector()): Vector => {
    for (let i = 0; i < 2; i++) out[i] = t === 1 ? b[i] : a[i] + t * (b[i] - a[i]);
    return out;
  };
  return { at, straight: true, closed: false };
}

function facetPath(nodes: FacetNodes, tolerance: number): Path {
  if (facetBulge(nodes) <= 1e-3 * tolerance) return line(nodes[0], nodes[1]);
  return { at: (t, out) => facetPoint(nodes, t, 0, out), straight: false, closed: false };
}

/** centre + u cos 2πt + v sin 2πt */
function ellipse(centre: Vector, u: ArrayLike<number>, v: ArrayLike<number>): Path {
  const at = (t: number, out = vector()): Vector => {
    const [cos, sin] = [Math.cos(2 * Math.PI * t), Math.sin(2 * Math.PI * t)];
    for (let i = 0; i < 2; i++) out[i] = centre[i] + cos * u[i] + sin * v[i];
    return out;
  };
  return { at, straight: false, closed: true };
}

function solidPaths({ member: { shape }, placed }: Image, tolerance: number): Path[] {
  const surface = surfaceOfShape(shape);
  if (surface)
    return facetNodes(surface).map(([a, b, middle]) =>
      facetPath(
        [b, a, middle].map((node) => placed.toWorld(node)),
        tolerance,
      ),
    );
  const [a, b] = "ellipsoid" in shape ? shape.ellipsoid.semiAxes : [placed.radius, placed.radius];
  const [cos, sin] = placed.rotation;
  return [ellipse(placed.position, [a * cos, a * sin], [b * sin, -b * cos])];
}

function containerCurves({ enclosure, min, max }: Layout): Curve[] {
  const { container, periods, tolerance } = enclosure;
  if ("ball" in container) {
    const { centre, radius } = container.ball;
    return [{ ...ellipse(vector(centre), [radius, 0], [0, radius]), face: -1, parts: [0] }];
  }
  const sides = facetNodes(rectangleSurface(min, max)).map(([a, b], k) => {
    const face = [2, 1, 3, 0][k];
    return { ...line(a, b), face: periods[face >> 1] ? face : -1, parts: [face] };
  });
  if (!("surface" in container)) return sides;
  const pieces = piecesOfFacets(container.surface);
  const facets = facetNodes(container.surface).map((nodes, f) => ({
    nodes,
    face: enclosure.periodicFace(nodes),
    parts: pieces[f],
  }));
  const shifts = enclosure.shifts((axis) => [
    -(min[axis] < enclosure.min[axis]),
    +(min[axis] > enclosure.min[axis]),
  ]);
  return [
    ...sides
      .filter(({ face }) => face >= 0)
      .map((side) => ({
        ...side,
        parts: [...new Set(facets.flatMap(({ face, parts }) => (face === side.face ? parts : [])))],
      })),
    ...facets
      .filter(({ face }) => face < 0)
      .flatMap(({ nodes, parts }) =>
        shifts.map((shift) => ({
          ...facetPath(
            nodes.map((node) => node.map((x, i) => x + shift[i])),
            tolerance,
          ),
          face: -1,
          parts,
        })),
      ),
  ];
}

/** Every curve that may bound the fluid, before any is cut by another. */
export function curvesOf(layout: Layout): Curve[] {
  const ofSolids = layout.images
    .filter(({ visible }) => visible)
    .flatMap((image) => {
      const parts = [layout.partOf(image.member)];
      return solidPaths(image, layout.enclosure.tolerance).map((path) => ({
        ...path,
        image,
        face: -1,
        parts,
      }));
    });
  return [...containerCurves(layout), ...ofSolids];
}

/** The direction of a curve at t. */
export function tangent(curve: Curve, t: number): Vector {
  const [before, after] = [curve.at(t - 1e-4), curve.at(t + 1e-4)];
  const length = Math.hypot(after[0] - before[0], after[1] - before[1]);
  return after.map((x, i) => (x - before[i]) / length);
}
