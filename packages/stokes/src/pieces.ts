import { dot, integrate, type FormPoint, type FunctionSpace } from "@fluctfem/assembly";
import { InputError } from "@fluctfem/core";
import { multiplyVector, type NullVector, type SparseMatrix } from "@fluctfem/linalg";
import { DisjointSets } from "@fluctfem/mesh/internal";
import { componentAt, type FlowConditions } from "./conditions.js";
import type { FlowLayout } from "./layout.js";

// Net inflow, as a share of all that crosses the boundary: above the first it is remarked, above the second refused.
const [NOTICEABLE, IMPOSSIBLE] = [1e-3, 1e-2];

/** The separate bodies of fluid in a mesh: cells are joined by a free velocity or by a pressure. */
export class FluidPieces {
  /** For each cell, a number that stands for its piece. */
  readonly labels: Int32Array;
  /** The pieces that no fluid can leave freely. */
  readonly enclosed: Set<number>;
  /** The pieces with no prescribed velocity anywhere. */
  readonly floating: Set<number>;

  constructor(
    private readonly layout: FlowLayout,
    private readonly conditions: FlowConditions,
  ) {
    const { nodes, pressures } = layout;
    const { cellCount, dimension } = layout.velocitySpace.mesh;
    const sets = new DisjointSets(cellCount);
    for (const indices of [nodes, pressures]) {
      const perCell = indices.cellUnknowns.length / cellCount;
      const seenIn = new Int32Array(indices.size).fill(-1);
      indices.cellUnknowns.forEach((unknown, k) => {
        if (indices === nodes && conditions.fixed[unknown]) return;
        if (seenIn[unknown] >= 0) sets.join(seenIn[unknown], Math.floor(k / perCell));
        else seenIn[unknown] = Math.floor(k / perCell);
      });
    }
    this.labels = new Int32Array(cellCount).map((_, cell) => sets.find(cell));
    this.enclosed = new Set(this.labels);
    this.floating = new Set(this.enclosed);
    for (const side of conditions.openSides) {
      if (layout.velocitySpace.sideUnknowns([side]).some((unknown) => !conditions.fixed[unknown]))
        this.enclosed.delete(this.labels[Math.floor(side / (dimension + 1))]);
    }
    nodes.cellUnknowns.forEach((unknown, k) => {
      if (conditions.fixed[unknown]) this.floating.delete(this.labels[Math.floor(k / nodes.locals.length)]);
    });
  }

  /** A constant pressure in each enclosed piece, whose mean there is made zero. */
  pressureConstants(pressureMass: SparseMatrix): NullVector[] {
    const { layout, labels } = this;
    const { cellUnknowns } = layout.pressures;
    const perCell = cellUnknowns.length / labels.length;
    return [...this.enclosed].map((piece) => {
      const [vector, weights] = [new Float64Array(layout.keptSize), new Float64Array(layout.keptSize)];
      const ones = layout.keptPressures(vector, 1);
      cellUnknowns.forEach((unknown, k) => (ones[unknown] ||= +(labels[Math.floor(k / perCell)] === piece)));
      layout.keptPressures(weights, 1).set(multiplyVector(pressureMass, ones));
      return { vector, weights };
    });
  }

  /** Refuses given velocities that would pump fluid into an enclosed piece, and returns remarks on a slight excess. */
  checkInflow(space: FunctionSpace, time: number): string[] {
    const totals = new Map(
      [...this.enclosed].map((piece) => [piece, { net: 0, gross: 0, names: new Set<string>() }]),
    );
    const outer = new Set(space.mesh.exteriorSides);
    for (const given of this.conditions.moving) {
      const { boundary, field } = given;
      // What crosses a surface inside the fluid stays in the fluid.
      if (!space.mesh.sidesOf(space.mesh.boundary(boundary).facets).some((side) => outer.has(side))) continue;
      const tally = ({ x, normal, cell, weight }: FormPoint): number => {
        const total = totals.get(this.labels[cell]);
        const velocity = field.map((_, axis) => componentAt(given, axis, x, time));
        const inflow = -weight * dot(velocity, normal);
        if (!total) return 0;
        total.net += inflow;
        // The speed keeps rounding on a sliding wall from counting as all of the flux.
        total.gross += Math.abs(inflow) + 1e-4 * weight * Math.hypot(...velocity);
        total.names.add(boundary);
        return 0;
      };
      if (totals.size > 0) integrate(space, tally, { boundary, degree: 12 });
    }
    return [...totals.values()].flatMap(({ net, gross, names }) => {
      if (Math.abs(net) <= NOTICEABLE * gross) return [];
      const [verb, way] = net > 0 ? ["bring in", "leave"] : ["take out", "be replaced"];
      const rate = `the given velocities ${verb} fluid at a net rate of ${Number(Math.abs(net).toPrecision(4))}`;
      const problem = `${rate}${time ? ` at t = ${time}` : ""}, and in an enclosed domain it cannot ${way}`;
      if (Math.abs(net) <= IMPOSSIBLE * gross)
        return [`Slightly unbalanced: ${problem}. It is spread evenly.`];
      throw new InputError(problem, {
        place: `boundaries.${[...names][0]}.velocity`,
        remedy: "Give an outlet a traction, such as zero, or make the outflow equal to the inflow.",
      });
    });
  }
}
