import { InputError, type Coefficient, type FiniteElement } from "@fluctfem/core";
import { applyFunctional } from "@fluctfem/elements";
import type { SparsePattern } from "@fluctfem/linalg";
import { CellGeometry, type Mesh } from "@fluctfem/mesh";
import { numberNodes } from "./node-numbering.js";
import { couplingPattern } from "./pattern.js";

/**
 * An element on every cell of a mesh.
 *
 * Nodes are numbered vertices first (node v is vertex v, if the element has nodes there), then edges, faces
 * and interiors. Periodic copies of a node share one unknown, and unknowns are numbered in order of their
 * first node. Without periodic links, nodes and unknowns are the same.
 */
export class FunctionSpace {
  readonly mesh: Mesh;
  readonly element: FiniteElement;
  /** The number of unknowns. */
  readonly size: number;
  readonly nodeCount: number;
  /** For each cell, its nodes in the element's order. */
  readonly cellNodes: Int32Array;
  /** For each cell, its unknowns in the element's order. */
  readonly cellUnknowns: Int32Array;
  /** The unknown of each node. */
  readonly nodeUnknowns: Int32Array;
  /** For each node, a place in `cellNodes` that holds it. */
  private readonly places: Int32Array;
  /** The same for each unknown's first node. */
  private readonly owners: Int32Array;
  private cachedPositions: Record<"nodes" | "unknowns", Float64Array | undefined> = {
    nodes: undefined,
    unknowns: undefined,
  };
  private cachedPattern: SparsePattern | undefined;

  constructor(mesh: Mesh, element: FiniteElement) {
    const { dimension } = (this.mesh = mesh);
    if (element.dimension !== dimension) {
      throw new InputError(
        `expected an element in ${dimension}D, like the mesh, got one in ${element.dimension}D`,
        { place: "element" },
      );
    }
    this.element = element;
    const { nodeCount, cellNodes, size, nodeUnknowns } = numberNodes(mesh, element);
    this.size = size;
    this.nodeCount = nodeCount;
    this.cellNodes = cellNodes;
    this.nodeUnknowns = nodeUnknowns;
    this.cellUnknowns = size === nodeCount ? cellNodes : cellNodes.map((node) => nodeUnknowns[node]);

    const places = (this.places = new Int32Array(nodeCount));
    for (let k = 0; k < cellNodes.length; k++) places[cellNodes[k]] = k;
    this.owners = size === nodeCount ? places : new Int32Array(size);
    for (let node = nodeCount - 1; node >= 0; node--) this.owners[nodeUnknowns[node]] = places[node];
  }

  /** `dimension` coordinates for each node. */
  get nodePositions(): Float64Array {
    return (this.cachedPositions.nodes ??= this.locate(this.places));
  }

  /** `dimension` coordinates for each unknown: those of its first node. */
  get positions(): Float64Array {
    return this.size === this.nodeCount
      ? this.nodePositions
      : (this.cachedPositions.unknowns ??= this.locate(this.owners));
  }

  /** The positions of these unknowns only. */
  positionsOf(unknowns: Int32Array): Float64Array {
    return this.locate(unknowns.map((unknown) => this.owners[unknown]));
  }

  /** The same unknowns on a mesh that this one's `moved` gave. */
  on(mesh: Mesh): FunctionSpace {
    if (mesh.cells !== this.mesh.cells)
      throw new InputError("this mesh has other cells", {
        place: "mesh",
        remedy: "Make a new space for it.",
      });
    const cachedPositions = { nodes: undefined, unknowns: undefined };
    return Object.assign(Object.create(FunctionSpace.prototype) as FunctionSpace, {
      ...this,
      mesh,
      cachedPositions,
    });
  }

  /** Which unknowns share a cell. Every square matrix of this space has this pattern. */
  get pattern(): SparsePattern {
    return (this.cachedPattern ??= couplingPattern(this, this));
  }

  /** The unknowns that the element's functionals give to f: all of them, or only those listed. */
  interpolate(f: Coefficient, unknowns?: ArrayLike<number>): Float64Array {
    const out = new Float64Array(unknowns?.length ?? this.size);
    if (typeof f === "number") return out.fill(f);
    const { nodes, dimension } = this.element;
    const geometry = new CellGeometry(this.mesh);
    const x = new Float64Array(dimension);
    return out.map((_, k) => {
      const unknown = unknowns ? unknowns[k] : k;
      const node = nodes[this.owners[unknown] % nodes.length];
      for (let axis = 0; axis < dimension; axis++) x[axis] = this.positions[unknown * dimension + axis];
      if (!node.functional) return f(x);
      geometry.setCell(Math.floor(this.owners[unknown] / nodes.length));
      return applyFunctional(node, (point) => f(geometry.evaluate(point).position));
    });
  }

  /** The unknowns on a boundary, its rim included, ascending. */
  boundaryUnknowns(boundary: string | number): Int32Array {
    return this.sideUnknowns(this.mesh.sidesOf(this.mesh.boundary(boundary).facets));
  }

  /** The unknowns on these sides of cells, ascending. */
  sideUnknowns(sides: Iterable<number>): Int32Array {
    const { mesh, element } = this;
    const found = new Set<number>();
    for (const side of sides) {
      const [cell, opposite] = [Math.floor(side / (mesh.dimension + 1)), side % (mesh.dimension + 1)];
      element.nodes.forEach(({ entity }, i) => {
        if (!entity.includes(opposite)) found.add(this.cellUnknowns[cell * element.nodes.length + i]);
      });
    }
    return Int32Array.from(found).sort();
  }

  private locate(places: Int32Array): Float64Array {
    const { mesh, element } = this;
    const { dimension } = mesh;
    const geometry = new CellGeometry(mesh);
    const out = new Float64Array(places.length * dimension);
    for (let k = 0; k < places.length; k++) {
      const { entity, point } = element.nodes[places[k] % element.nodes.length];
      const cell = Math.floor(places[k] / element.nodes.length);
      // A vertex is copied, so that a comparison such as x == 1 holds on a boundary.
      const from = entity.length === 1 ? mesh.vertices : geometry.setCell(cell).evaluate(point).position;
      const first = entity.length === 1 ? mesh.cells[cell * (dimension + 1) + entity[0]] * dimension : 0;
      for (let axis = 0; axis < dimension; axis++) out[k * dimension + axis] = from[first + axis];
    }
    return out;
  }
}
