import { InputError, type FiniteElement } from "@fluctfem/core";
import { barycentric } from "@fluctfem/elements";
import { type Mesh } from "@fluctfem/mesh";
import { DisjointSets, SimplexTable } from "@fluctfem/mesh/internal";

/** The nodes on one kind of entity that cells share: vertices, edges or faces. */
class SharedNodes {
  /** How many nodes each entity has. */
  readonly perEntity: number;
  /** The number of the first of these nodes. */
  first = 0;
  /** Each node's barycentric weights on its entity's vertices, taken in ascending order of their numbers. */
  readonly weights: number[][];
  /** Whether every such node is alone on its entity, at the centre. */
  private readonly central: boolean;
  private readonly table: SimplexTable | undefined;

  constructor(
    private readonly element: FiniteElement,
    readonly arity: number,
  ) {
    const nodes = element.nodes.filter(({ entity }) => entity.length === arity);
    const onFirst = nodes.filter(({ entity }) => entity.every((vertex) => nodes[0].entity.includes(vertex)));
    this.weights = onFirst.map(({ entity, point }) => entity.map((vertex) => barycentric(point)[vertex]));
    this.perEntity = onFirst.length;
    this.central =
      this.perEntity === 1 &&
      nodes.every(({ entity, point }) =>
        entity.every((v) => Math.abs(barycentric(point)[v] - 1 / arity) < 1e-10),
      );
    this.table = arity > 1 ? new SimplexTable(arity) : undefined;
  }

  entityCount(mesh: Mesh): number {
    return this.table?.count ?? mesh.vertexCount;
  }

  /** The number, counted from `first`, of the node with these weights on these vertices. */
  node(vertices: readonly number[], weights: readonly number[]): number {
    const entity = this.table ? this.table.add(vertices) : vertices[0];
    if (this.central) return entity;
    for (let slot = 0; slot < this.perEntity; slot++) {
      let same = true;
      for (let i = 0; same && i < this.arity; i++) {
        let rank = 0;
        for (let j = 0; j < this.arity; j++) if (vertices[j] < vertices[i]) rank++;
        same = Math.abs(this.weights[slot][rank] - weights[i]) < 1e-9;
      }
      if (same) return entity * this.perEntity + slot;
    }
    throw new InputError(`the nodes of ${this.element.name} cannot be matched between neighbouring cells`, {
      remedy: "Place them on their entities, alike on each and symmetrically.",
    });
  }
}

export interface NodeNumbering {
  readonly nodeCount: number;
  readonly cellNodes: Int32Array;
  readonly size: number;
  readonly nodeUnknowns: Int32Array;
}

function joinPeriodic(mesh: Mesh, kinds: readonly SharedNodes[], nodeCount: number): DisjointSets {
  const { dimension, periodicFacets } = mesh;
  const sets = new DisjointSets(nodeCount);
  const join = (image: number[], source: number[]): void => {
    const kind = kinds[image.length - 1];
    for (const weights of kind.weights)
      sets.join(kind.first + kind.node(image, weights), kind.first + kind.node(source, weights));
  };
  for (const { pairs } of mesh.periodic) {
    for (let k = 0; k < pairs.length; k += 2) join([pairs[k]], [pairs[k + 1]]);
  }
  const parts = [
    [],
    [[0, 1]],
    [
      [0, 1],
      [0, 2],
      [1, 2],
      [0, 1, 2],
    ],
  ][dimension - 1];
  for (let first = 0; first < periodicFacets.images.length; first += dimension) {
    for (const part of parts) {
      join(
        part.map((i) => periodicFacets.images[first + i]),
        part.map((i) => periodicFacets.sources[first + i]),
      );
    }
  }
  return sets;
}

/** Numbers the nodes of one kind, which are `locals` of the element, in every cell. */
function numberShared(
  mesh: Mesh,
  element: FiniteElement,
  kind: SharedNodes,
  locals: number[],
  out: Int32Array,
): void {
  const { dimension, cells, cellCount } = mesh;
  const perCell = element.nodes.length;
  const entities = Int32Array.from(locals.flatMap((i) => element.nodes[i].entity));
  const weights = locals.map((i) =>
    element.nodes[i].entity.map((vertex) => barycentric(element.nodes[i].point)[vertex]),
  );
  const vertices = Array.from({ length: kind.arity }, () => 0);
  for (let cell = 0; cell < cellCount; cell++) {
    for (let k = 0; k < locals.length; k++) {
      for (let i = 0; i < kind.arity; i++)
        vertices[i] = cells[cell * (dimension + 1) + entities[k * kind.arity + i]];
      out[cell * perCell + locals[k]] = kind.first + kind.node(vertices, weights[k]);
    }
  }
}

function numberUnknowns(sets: DisjointSets, nodeUnknowns: Int32Array): number {
  let size = 0;
  for (let node = 0; node < nodeUnknowns.length; node++) {
    const leader = sets.find(node);
    nodeUnknowns[node] = leader === node ? size++ : nodeUnknowns[leader];
  }
  return size;
}

/** Numbers the nodes on vertices, then on edges, on faces and inside cells; then merges periodic copies. */
export function numberNodes(mesh: Mesh, element: FiniteElement): NodeNumbering {
  const { dimension, cells, cellCount } = mesh;
  const perCell = element.nodes.length;
  const kinds = Array.from({ length: dimension }, (_, k) => new SharedNodes(element, k + 1));
  // A linear element's nodes are the vertices, and one array can serve for both.
  const linear = perCell === dimension + 1 && element.nodes.every(({ entity }, i) => `${entity}` === `${i}`);
  const cellNodes = linear ? cells : new Int32Array(cellCount * perCell);
  const localsOf = (arity: number): number[] =>
    [...element.nodes.keys()].filter((i) => element.nodes[i].entity.length === arity);
  let nodeCount = 0;
  for (const kind of kinds) {
    kind.first = nodeCount;
    if (!linear && kind.perEntity > 0) numberShared(mesh, element, kind, localsOf(kind.arity), cellNodes);
    nodeCount += kind.perEntity * kind.entityCount(mesh);
  }
  const interior = localsOf(dimension + 1);
  for (let cell = 0; interior.length > 0 && cell < cellCount; cell++)
    for (const local of interior) cellNodes[cell * perCell + local] = nodeCount++;

  const nodeUnknowns = new Int32Array(nodeCount);
  const size = numberUnknowns(joinPeriodic(mesh, kinds, nodeCount), nodeUnknowns);
  return { nodeCount, cellNodes, size, nodeUnknowns };
}
