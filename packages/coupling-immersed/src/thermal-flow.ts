import type { FunctionSpace } from "@fluctfem/assembly";
import { ComputationError, type NormalSource } from "@fluctfem/core";
import { quadratureRule, tabulate } from "@fluctfem/elements";
import { CellGeometry, PointLocator, cellVolumes, type Mesh } from "@fluctfem/mesh";
import { Stokes, type StokesOptions } from "@fluctfem/stokes";
import { pointsIn } from "./pieces.js";

/** One cell of the finest mesh that two nested ones share: its weights, and each side's cell and basis at its points. */
type OverlapVisitor = (
  weights: Float64Array,
  cells: readonly number[],
  tables: readonly Float64Array[],
) => void;

/** Visits each cell of either mesh that lies within a cell of the other. Those fill the domain once. */
function forOverlaps(spaces: readonly FunctionSpace[], visit: OverlapVisitor): void {
  const { element } = spaces[0];
  const { dimension: d } = element;
  const rule = quadratureRule(d, 2 * element.degree + (spaces[0].mesh.curvedEdges.ends.length > 0 ? d : 0));
  const own = tabulate(element, rule.points).values;
  const volumes = spaces.map(({ mesh }) => cellVolumes(mesh));
  const known = new Map<string, Float64Array>();
  const weights = rule.weights.slice();
  // The corners, moved halfway to the centre, so that each lies in just one cell of the other mesh.
  const probes = Array.from({ length: d + 1 }, (_, v) =>
    Array.from({ length: d }, (_, a) => (+(a + 1 === v) + 1 / (d + 1)) / 2),
  );
  const same = spaces[0] === spaces[1];
  for (const side of same ? [0] : [0, 1]) {
    const geometry = new CellGeometry(spaces[side].mesh);
    const locator = same ? undefined : new PointLocator(spaces[1 - side].mesh);
    for (let cell = 0; cell < volumes[side].length; cell++) {
      geometry.setCell(cell);
      let [other, table] = [cell, own];
      if (locator) {
        const found = probes.map((probe) => locator.locate(geometry.evaluate(probe).position));
        other = found[0]?.cell ?? -1;
        // Cells that are equal go to the first side.
        if (volumes[1 - side][other] < volumes[side][cell] * (side ? 1.01 : 0.99)) continue;
        const inner = found.flatMap((place) => (place?.cell === other ? [...place.reference] : []));
        if (inner.length !== d * (d + 1))
          throw new ComputationError("the old and the new mesh are not nested.");
        const centre = (a: number): number =>
          inner.reduce((sum, x, k) => sum + (k % d === a ? x : 0), 0) / (d + 1);
        const corners = Float64Array.from(
          inner,
          (x, k) => Math.round((2 * x - centre(k % d)) * 2 ** 26) / 2 ** 26,
        );
        const key = corners.join();
        known.set(key, (table = known.get(key) ?? tabulate(element, pointsIn(corners, rule)).values));
      }
      rule.weights.forEach(
        (weight, q) => (weights[q] = weight * geometry.evaluate(rule.points, q * d).determinant),
      );
      visit(weights, side ? [other, cell] : [cell, other], side ? [table, own] : [own, table]);
    }
  }
}

/** Flows in thermal equilibrium on one mesh: every mode without divergence holds kT/2. */
export class ThermalFlow {
  /** With next to no viscosity, a solve is the projection P onto those modes, in the norm of the kinetic energy. */
  private readonly projection: Stokes;

  /** `speed` is √(kT/ρ). */
  constructor(
    mesh: Mesh,
    fluid: StokesOptions,
    private readonly speed: number,
  ) {
    const smallest = cellVolumes(mesh).reduce((a, b) => Math.min(a, b)) ** (2 / mesh.dimension);
    const solver = { method: fluid.solver?.method, solves: 24 };
    this.projection = new Stokes(mesh, { ...fluid, viscosity: 1e-12 * smallest, inertia: 1, solver });
  }

  /** A block of flows at rest on the boundary: the projection of white noise W. */
  draw(random: NormalSource, columns: number): Float64Array {
    const { velocitySpace: space } = this.projection;
    return this.projection.solve({ force: this.whiteNoise([space, space], random, columns)[0] }).velocity;
  }

  /**
   * Takes flows from a mesh that is nested with this one, as P (u + W − P₀W). Projection alone would leave the new
   * modes cold; the same white noise, less what the old mesh holds of it, gives them exactly what they lack.
   */
  carry(
    old: ThermalFlow,
    velocity: Float64Array,
    random: NormalSource,
    prescribed?: Float64Array,
  ): Float64Array {
    const spaces = [old, this].map(({ projection }) => projection.velocitySpace);
    const width = velocity.length / spaces[0].size;
    const [before, force] = this.whiteNoise(spaces, random, width / spaces[0].mesh.dimension);
    const carried = old.projection.solve({ force: before }).velocity.map((held, k) => velocity[k] - held);
    const nodes = spaces[0].element.nodes.length;
    const value = new Float64Array(width);
    forOverlaps(spaces, (weights, [from, to], [oldBasis, newBasis]) => {
      for (let q = 0; q < weights.length; q++) {
        value.fill(0);
        for (let i = 0; i < nodes; i++) {
          const first = spaces[0].cellUnknowns[from * nodes + i] * width;
          for (let c = 0; c < width; c++) value[c] += oldBasis[q * nodes + i] * carried[first + c];
        }
        addAtPoint(spaces[1], to, newBasis, q, weights[q], value, force);
      }
    });
    return this.projection.solve({ force, velocity: prescribed }).velocity;
  }

  /** ∫ W φᵢ on each of two meshes, for the same W. */
  private whiteNoise(
    spaces: readonly FunctionSpace[],
    random: NormalSource,
    columns: number,
  ): Float64Array[] {
    const width = spaces[0].mesh.dimension * columns;
    const loads = spaces.map(({ size }) => new Float64Array(size * width));
    let z = new Float64Array(0);
    if (this.speed === 0) return loads;
    forOverlaps(spaces, (weights, cells, tables) => {
      if (z.length === 0) z = new Float64Array(weights.length * width);
      random.fillNormal(z);
      for (let q = 0; q < weights.length; q++) {
        const normals = z.subarray(q * width, (q + 1) * width);
        for (let side = 0; side < (spaces[0] === spaces[1] ? 1 : 2); side++)
          addAtPoint(
            spaces[side],
            cells[side],
            tables[side],
            q,
            this.speed * Math.sqrt(weights[q]),
            normals,
            loads[side],
          );
      }
    });
    return loads;
  }
}

function addAtPoint(
  space: FunctionSpace,
  cell: number,
  basis: Float64Array,
  q: number,
  weight: number,
  value: Float64Array,
  out: Float64Array,
): void {
  const nodes = space.element.nodes.length;
  for (let i = 0; i < nodes; i++) {
    const first = space.cellUnknowns[cell * nodes + i] * value.length;
    const share = weight * basis[q * nodes + i];
    for (let c = 0; c < value.length; c++) out[first + c] += share * value[c];
  }
}
