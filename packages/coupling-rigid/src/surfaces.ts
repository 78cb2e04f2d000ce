import { dot, type FunctionSpace } from "@fluctfem/assembly";
import { InputError } from "@fluctfem/core";
import { formatPoint, periodsOf } from "@fluctfem/mesh";

/** A body that is a hole in the mesh. */
export interface BodySurface {
  /** The boundary around it, by name or number. */
  readonly boundary: string | number;
  /** The point that it turns about, and that torques are taken about. */
  readonly position: ArrayLike<number>;
}

/** A body's unknowns, and for each the periods that bring its position next to the body. */
export interface SurfaceNodes {
  readonly unknowns: Int32Array;
  readonly shifts: Float64Array;
}

/** The whole number of each period that comes closest to `target`. */
function nearestPeriods(periods: readonly number[][], target: readonly number[]): number[] {
  const rest = [...target];
  for (let changed = true; changed;) {
    changed = false;
    for (const period of periods) {
      const share = dot(rest, period) / dot(period, period);
      if (Math.abs(share) <= 0.500001) continue;
      period.forEach((length, axis) => (rest[axis] -= Math.round(share) * length));
      changed = true;
    }
  }
  return target.map((x, axis) => x - rest[axis]);
}

/** Puts together a surface that periodic faces have cut, by walking from facet to facet. */
function unwrap(
  space: FunctionSpace,
  sides: Int32Array,
  unknowns: Int32Array,
  centre: ArrayLike<number>,
): Float64Array {
  const { dimension } = space.mesh;
  const shifts = new Float64Array(unknowns.length * dimension);
  const periods = periodsOf(space.mesh);
  if (periods.length === 0) return shifts;
  const { nodes } = space.element;
  const point = (array: Float64Array, i: number): number[] => [
    ...array.subarray(i * dimension, (i + 1) * dimension),
  ];
  const facetsAt = new Map<number, number[][]>(Array.from(unknowns, (unknown) => [unknown, []]));
  for (const side of sides) {
    const first = Math.floor(side / (dimension + 1)) * nodes.length;
    const facet = nodes.flatMap(({ entity }, i) =>
      entity.includes(side % (dimension + 1)) ? [] : [space.cellNodes[first + i]],
    );
    for (const node of facet) facetsAt.get(space.nodeUnknowns[node])?.push(facet);
  }
  const placed = new Map<number, number[]>();
  for (const start of unknowns) {
    if (placed.has(start)) continue;
    const part = new Map([[start, point(space.positions, start)]]);
    for (const [unknown, at] of part) {
      for (const facet of facetsAt.get(unknown) ?? []) {
        const own = point(
          space.nodePositions,
          facet.find((node) => space.nodeUnknowns[node] === unknown) ?? 0,
        );
        for (const node of facet) {
          if (!part.has(space.nodeUnknowns[node]))
            part.set(
              space.nodeUnknowns[node],
              point(space.nodePositions, node).map((x, a) => x + at[a] - own[a]),
            );
        }
      }
    }
    const away = Array.from(
      centre,
      (x, a) => x - [...part.values()].reduce((sum, at) => sum + at[a], 0) / part.size,
    );
    const jump = nearestPeriods(periods, away);
    for (const [unknown, at] of part)
      placed.set(
        unknown,
        at.map((x, a) => x + jump[a]),
      );
  }
  unknowns.forEach((unknown, k) => {
    const wanted = (placed.get(unknown) ?? []).map((x, a) => x - space.positions[unknown * dimension + a]);
    shifts.set(nearestPeriods(periods, wanted), k * dimension);
  });
  return shifts;
}

/** Finds each body's nodes. A body must be a hole in the fluid that touches no other boundary. */
export function surfaceNodes(
  space: FunctionSpace,
  fixed: Uint8Array,
  bodies: readonly BodySurface[],
): SurfaceNodes[] {
  const { mesh } = space;
  const { images, sources } = mesh.periodicFacets;
  const outer = new Set(mesh.exteriorSides);
  for (const side of [...mesh.sidesOf(images), ...mesh.sidesOf(sources)]) outer.delete(side);
  const rest = new Set(outer);
  const owners = new Map<number, number>();
  const where = (unknown: number): string =>
    formatPoint(space.positions.subarray(unknown * mesh.dimension, (unknown + 1) * mesh.dimension));
  const found = bodies.map(({ boundary, position }, b) => {
    if (position.length !== mesh.dimension)
      throw new InputError(`the mesh is ${mesh.dimension}D, but there are ${position.length} coordinates`, {
        place: `bodies.${b}.position`,
        remedy: "Give one for each axis.",
      });
    try {
      const sides = mesh.sidesOf(mesh.boundary(boundary).facets);
      if (sides.length === 0 || !sides.every((side) => outer.has(side)))
        throw new InputError(`"${boundary}" is not the surface of a hole in the mesh`, {
          remedy: "Mesh the fluid only, and leave the inside of the body out.",
        });
      const unknowns = space.sideUnknowns(sides);
      for (const side of sides) rest.delete(side);
      for (const unknown of unknowns) {
        if (owners.has(unknown))
          throw new InputError(`it touches bodies.${owners.get(unknown)} at ${where(unknown)}`, {
            remedy: "Leave a gap between them, or make them one body.",
          });
        if (!fixed[unknown])
          throw new InputError("its surface has a traction", { remedy: "Remove that condition." });
        owners.set(unknown, b);
      }
      return { unknowns, shifts: unwrap(space, sides, unknowns, position) };
    } catch (error) {
      throw error instanceof InputError ? error.at(`bodies.${b}.boundary`) : error;
    }
  });
  for (const unknown of space.sideUnknowns(rest)) {
    if (!owners.has(unknown)) continue;
    throw new InputError(`it touches another boundary at ${where(unknown)}`, {
      place: `bodies.${owners.get(unknown)}.boundary`,
      remedy: "Leave a gap, and give the body's whole surface one name.",
    });
  }
  return found;
}

/** How many ways a body can move: along each axis, and then about z (2D) or about each axis (3D). */
export function freedoms(dimension: number): number {
  return dimension === 2 ? 3 : 6;
}

/** Component `axis` of the velocity at `arm` for a unit of one freedom. */
export function rigidVelocity(freedom: number, arm: ArrayLike<number>, axis: number): number {
  const dimension = arm.length;
  if (freedom < dimension) return +(freedom === axis);
  const about = dimension === 2 ? 2 : freedom - 3;
  return axis === about ? 0 : axis === (about + 1) % 3 ? -arm[(about + 2) % 3] : arm[(about + 1) % 3];
}
