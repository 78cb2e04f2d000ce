import { FunctionSpace, GradientOperator } from "@fluctfem/assembly";
import type { Configuration } from "@fluctfem/core";
import { lagrange } from "@fluctfem/elements";
import { isolateRows, sparseOperator, symmetricSolver, diagonal } from "@fluctfem/linalg";
import { cellVolumes, type Mesh } from "@fluctfem/mesh";
import type { Scene } from "@fluctfem/meshing";
import { mat3, quat } from "gl-matrix";
import { bodiesOf, configurationOf } from "./poses.js";
import { surfaceNodes } from "./surfaces.js";

/** The vertices that stay: those on any facet that is outer and not periodic, or that has a name and is inner. */
function heldVertices(space: FunctionSpace): Int32Array {
  const { mesh } = space;
  const { images, sources } = mesh.periodicFacets;
  const sides = new Set([
    ...mesh.exteriorSides,
    ...mesh.boundaries.flatMap(({ facets }) => [...mesh.sidesOf(facets)]),
  ]);
  for (const side of [...mesh.sidesOf(images), ...mesh.sidesOf(sources)]) sides.delete(side);
  return space.sideUnknowns(sides);
}

/** Extends each column's values at the held vertices by ∇·(∇d / cell volume) = 0, so that small cells move as one. */
function extend(space: FunctionSpace, held: Int32Array, block: Float64Array): void {
  const columns = block.length / space.size;
  const weights = cellVolumes(space.mesh).map((volume) => 1 / volume);
  const laplacian = new GradientOperator(space, { cellCoefficients: weights }).matrix();
  const load = new Float64Array(block.length);
  sparseOperator(laplacian, { factor: -1 }).apply(block, load);
  const pivots = diagonal(laplacian);
  for (const i of held) for (let k = i * columns; k < (i + 1) * columns; k++) load[k] = pivots[i] * block[k];
  symmetricSolver(isolateRows(laplacian, held), { solves: columns }).solve(load, load);
  for (const i of held) load.set(block.subarray(i * columns, (i + 1) * columns), i * columns);
  block.set(load);
}

/** Each vertex plus its row of weights times the vectors of `motion`. */
function displaced(
  start: Float64Array,
  d: number,
  weights: Float64Array,
  motion: Float64Array,
): Float64Array {
  const vertices = start.slice();
  for (let first = 0, k = 0; first < vertices.length; first += d) {
    for (let from = 0; from < motion.length; from += d, k++)
      for (let a = 0; a < d; a++) vertices[first + a] += weights[k] * motion[from + a];
  }
  return vertices;
}

/**
 * A mesh that follows a scene's bodies. The motion is linear in each body's shift and rotation matrix, so the
 * Laplace equation is solved once for each of their entries, and the mesh depends on the configuration alone, not
 * on the path to it. A ball's rotation does not move it.
 */
export class MovingMesh {
  private readonly start: Configuration;
  /** For each body, its first column: the weight of its shift, and then, if it is not round, of each lever arm. */
  private readonly firstColumns: number[] = [0];
  /** A row for each vertex. */
  private readonly weights: Float64Array;
  /** For each curved edge, the body that it is on, or −1. */
  private readonly edgeBodies: Int32Array;

  /** `mesh` has the bodies where the scene has them. */
  constructor(
    readonly mesh: Mesh,
    scene: Scene,
  ) {
    const { dimension: d } = mesh;
    const bodies = bodiesOf(scene);
    this.start = configurationOf(scene);
    for (const { shape } of bodies)
      this.firstColumns.push((this.firstColumns.at(-1) ?? 0) + ("ball" in shape ? 1 : 1 + d));
    const columns = this.firstColumns[bodies.length];
    const space = new FunctionSpace(mesh, lagrange(d, 1));
    const block = new Float64Array(space.size * columns);
    const owners = new Int32Array(space.size).fill(-1);
    const surfaces = bodies.map(({ name, position }) => ({ boundary: name, position }));
    surfaceNodes(space, new Uint8Array(space.size).fill(1), surfaces).forEach(({ unknowns, shifts }, b) =>
      unknowns.forEach((i, k) => {
        const first = i * columns + this.firstColumns[b];
        owners[i] = b;
        block[first] = 1;
        for (let a = 0; this.turns(b) && a < d; a++)
          block[first + 1 + a] = space.positions[i * d + a] + shifts[k * d + a] - bodies[b].position[a];
      }),
    );
    extend(space, heldVertices(space), block);
    this.weights = new Float64Array(mesh.vertexCount * columns).map(
      (_, k) => block[space.nodeUnknowns[Math.floor(k / columns)] * columns + (k % columns)],
    );
    const { ends } = mesh.curvedEdges;
    this.edgeBodies = new Int32Array(ends.length / 2).map((_, edge) => {
      const [a, b] = [0, 1].map((end) => owners[space.nodeUnknowns[ends[2 * edge + end]]]);
      return a === b && a >= 0 && this.turns(a) ? a : -1;
    });
  }

  /** The mesh for bodies at this configuration. Its cells may be distorted, or inside out. */
  at(configuration: Configuration): Mesh {
    const { mesh, weights, firstColumns, edgeBodies } = this;
    const { dimension: d, curvedEdges } = mesh;
    const motion = this.motionTo(configuration);
    const vertices = displaced(mesh.vertices, d, weights, motion);
    const midpoints = curvedEdges.midpoints.slice();
    for (let edge = 0; edge < edgeBodies.length; edge++) {
      const [p, q] = [curvedEdges.ends[2 * edge] * d, curvedEdges.ends[2 * edge + 1] * d];
      for (let a = 0; a < d; a++) {
        const chord = (mesh.vertices[p + a] + mesh.vertices[q + a]) / 2;
        midpoints[edge * d + a] += (vertices[p + a] + vertices[q + a]) / 2 - chord;
        // The edge's bulge turns with its body.
        for (let e = 0; edgeBodies[edge] >= 0 && e < d; e++)
          midpoints[edge * d + e] +=
            (curvedEdges.midpoints[edge * d + a] - chord) *
            motion[(firstColumns[edgeBodies[edge]] + 1 + a) * d + e];
      }
    }
    return mesh.moved(vertices, midpoints);
  }

  private turns(body: number): boolean {
    return this.firstColumns[body + 1] - this.firstColumns[body] > 1;
  }

  /** A vector for each column: a body's shift, and then the columns of its rotation less the identity. */
  private motionTo({ dimension: d, positions, orientations }: Configuration): Float64Array {
    const { start, firstColumns } = this;
    const motion = new Float64Array((firstColumns.at(-1) ?? 0) * d);
    const [turn, rotation] = [new Float64Array(4), new Float64Array(9)];
    for (let b = 0; b + 1 < firstColumns.length; b++) {
      const first = firstColumns[b] * d;
      for (let a = 0; a < d; a++) motion[first + a] = positions[b * d + a] - start.positions[b * d + a];
      if (!this.turns(b)) continue;
      if (d === 2) quat.setAxisAngle(turn, [0, 0, 1], orientations[b] - start.orientations[b]);
      else
        quat.multiply(
          turn,
          orientations.subarray(4 * b),
          quat.conjugate(turn, start.orientations.subarray(4 * b)),
        );
      mat3.fromQuat(rotation, turn);
      for (let c = 0; c < d; c++)
        for (let a = 0; a < d; a++) motion[first + (1 + c) * d + a] = rotation[3 * c + a] - +(a === c);
    }
    return motion;
  }
}
