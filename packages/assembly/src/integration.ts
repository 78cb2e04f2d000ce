import { InputError, expectLength, type QuadratureRule } from "@fluctfem/core";
import { facetRule, quadratureRule, tabulate, type BasisTable } from "@fluctfem/elements";
import { CellGeometry, type Mesh } from "@fluctfem/mesh";
import type { FunctionSpace } from "./space.js";

/** A function's value and gradient at a point. */
export interface PointValue {
  readonly value: number;
  readonly gradient: Float64Array;
}

/** Where an integrand is being evaluated. It and its arrays are reused for the next point. */
export interface FormPoint {
  readonly x: Float64Array;
  /** The outward unit normal, on a boundary; zero inside cells. */
  readonly normal: Float64Array;
  readonly cell: number;
  /** The volume or area that this point stands for. Integrands leave it out. */
  readonly weight: number;
  /** A field at this point, by default one of the space being assembled. */
  field(unknowns: Float64Array, space?: FunctionSpace): PointValue;
}

export interface IntegrationOptions {
  /** Integrate over this boundary instead of over cells. */
  readonly boundary?: string | number;
  /** Integrate over this region's cells only. */
  readonly region?: string | number;
  /** The degree that the rule must integrate exactly. By default 2 above that of a product of basis functions. */
  readonly degree?: number;
}

/** The Jacobian determinant of a quadratic cell is a polynomial of this degree. */
export function curvedDegree(mesh: Mesh): number {
  return mesh.dimension;
}

/** gradient = J⁻ᵀ × the reference gradient at `offset` */
export function mapGradient(
  { inverse }: CellGeometry,
  reference: Float64Array,
  offset: number,
  gradient: Float64Array,
): void {
  const dimension = gradient.length;
  for (let j = 0; j < dimension; j++) {
    gradient[j] = 0;
    for (let i = 0; i < dimension; i++) gradient[j] += inverse[i * dimension + j] * reference[offset + i];
  }
}

interface Shapes {
  readonly tables: Map<QuadratureRule, BasisTable>;
  readonly functions: { value: number; gradient: Float64Array }[];
  /** Which point `functions` holds. */
  filledAt: number;
}

/** Walks the quadrature points of cells or facets: one workspace, refilled at each. */
export class QuadratureWalk implements FormPoint {
  readonly x: Float64Array;
  readonly normal: Float64Array;
  cell = 0;
  weight = 0;
  private readonly geometry: CellGeometry;
  private readonly shapes = new Map<FunctionSpace, Shapes>();
  private rule: QuadratureRule;
  private index = 0;
  private visited = 0;

  constructor(private readonly space: FunctionSpace) {
    this.geometry = new CellGeometry(space.mesh);
    this.x = this.geometry.position;
    this.normal = new Float64Array(space.mesh.dimension);
    this.rule = quadratureRule(space.mesh.dimension, 0);
  }

  /** Calls `atPoint` at every point, and `afterCell` once a cell's or a facet's points are done. */
  run(
    { boundary, region, degree = 2 * this.space.element.degree + 2 }: IntegrationOptions,
    atPoint: () => void,
    afterCell?: () => void,
  ): void {
    const { mesh } = this.space;
    const corners = mesh.dimension + 1;
    const degrees = [degree, degree + curvedDegree(mesh)];
    const visit = (cell: number, rules: QuadratureRule[], facet: number): void => {
      const { points, weights } = (this.rule = rules[+mesh.isCurved(cell)]);
      this.geometry.setCell((this.cell = cell));
      for (this.index = 0; this.index < weights.length; this.index++) {
        this.geometry.evaluate(points, this.index * mesh.dimension);
        this.weight =
          weights[this.index] *
          (facet < 0 ? this.geometry.determinant : this.geometry.facetScale(facet, this.normal));
        this.visited++;
        atPoint();
      }
      afterCell?.();
    };
    if (boundary !== undefined) {
      if (region !== undefined)
        throw new InputError("give a boundary or a region, not both", { place: "region" });
      const rules = Array.from({ length: corners }, (_, facet) =>
        degrees.map((d) => facetRule(mesh.dimension, facet, d)),
      );
      for (const side of mesh.sidesOf(mesh.boundary(boundary).facets))
        visit(Math.floor(side / corners), rules[side % corners], side % corners);
      return;
    }
    const rules = degrees.map((d) => quadratureRule(mesh.dimension, d));
    if (region !== undefined) for (const cell of mesh.region(region).cells) visit(cell, rules, -1);
    else for (let cell = 0; cell < mesh.cellCount; cell++) visit(cell, rules, -1);
  }

  /** The basis functions of a space at this point. */
  basis(space: FunctionSpace): readonly PointValue[] {
    const shapes = this.shapesOf(space);
    if (shapes.filledAt === this.visited) return shapes.functions;
    shapes.filledAt = this.visited;
    const { values, gradients } = this.table(space);
    shapes.functions.forEach((shape, i, all) => {
      const at = this.index * all.length + i;
      shape.value = values[at];
      mapGradient(this.geometry, gradients, at * this.x.length, shape.gradient);
    });
    return shapes.functions;
  }

  /** Adds `amount` times each basis function's value to its unknown's entry. Quicker than `basis`. */
  spread(amount: number, out: Float64Array): void {
    const { cellUnknowns, element } = this.space;
    const { values } = this.table(this.space);
    const count = element.nodes.length;
    for (let i = 0; i < count; i++)
      out[cellUnknowns[this.cell * count + i]] += amount * values[this.index * count + i];
  }

  field(unknowns: Float64Array, space: FunctionSpace = this.space): PointValue {
    expectLength(unknowns, space.size, "field");
    const gradient = new Float64Array(this.x.length);
    let value = 0;
    this.basis(space).forEach((shape, i, all) => {
      const coefficient = unknowns[space.cellUnknowns[this.cell * all.length + i]];
      value += coefficient * shape.value;
      for (let axis = 0; axis < gradient.length; axis++) gradient[axis] += coefficient * shape.gradient[axis];
    });
    return { value, gradient };
  }

  private shapesOf(space: FunctionSpace): Shapes {
    let shapes = this.shapes.get(space);
    if (!shapes) {
      if (space.mesh !== this.space.mesh) throw new InputError("the spaces of one form must share a mesh");
      const functions = space.element.nodes.map(() => ({
        value: 0,
        gradient: new Float64Array(this.x.length),
      }));
      this.shapes.set(space, (shapes = { tables: new Map(), functions, filledAt: -1 }));
    }
    return shapes;
  }

  private table(space: FunctionSpace): BasisTable {
    const { tables } = this.shapesOf(space);
    let table = tables.get(this.rule);
    if (!table) tables.set(this.rule, (table = tabulate(space.element, this.rule.points)));
    return table;
  }
}
