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
  /** `dimension` coordinates for each node. */
  readonly nodePositions: Float64Array;
  /** `dimension` coordinates for each unknown: those of its first node. */
  readonly positions: Float64Array;
  /** For each unknown, a place in `cellNodes` that holds its first node. */
  private readonly owners: Int32Array;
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

    const places = new Int32Array(nodeCount);
    for (let k = 0; k < cellNodes.length; k++) places[cellNodes[k]] = k;
    const geometry = new CellGeometry(mesh);
    this.nodePositions = new Float64Array(nodeCount * dimension);
    this.positions = size === nodeCount ? this.nodePositions : new Float64Array(size * dimension);
    this.owners = new Int32Array(size);
    for (let node = nodeCount - 1; node >= 0; node--) {
      const { entity, point } = element.nodes[places[node] % element.nodes.length];
      const cell = Math.floor(places[node] / element.nodes.length);
      // A vertex is copied, so that a comparison such as x == 1 holds on a boundary.
      const position =
        entity.length === 1
          ? mesh.vertex(mesh.cells[cell * (dimension + 1) + entity[0]])
          : geometry.setCell(cell).evaluate(point).position;
      this.nodePositions.set(position, node * dimension);
      this.positions.set(position, nodeUnknowns[node] * dimension);
      this.owners[nodeUnknowns[node]] = places[node];
    }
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
}
