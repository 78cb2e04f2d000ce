import type { CutEdges } from "./cut-edges.js";
import type { EdgeRank } from "./edge-ranks.js";
import type { Mesh } from "./mesh.js";
import { LOCAL_EDGES, edgesPerCell, type PeriodicLink } from "./types.js";

/*
 * Bisection by marked edges, after Arnold, Mukherjee and Pouly (2000); in 2D it is newest-vertex bisection. Every
 * triangle has a marked edge, where it is cut first, and its third vertex is its *peak*. A cell is cut at the marked
 * edge that two of its faces share. The marks start on the longest edges and are then inherited, so that only
 * finitely many shapes arise.
 */

// A cell's record, after its vertices. PEAKS holds two bits for each face: the local vertex that is its peak.
const [EDGE, PEAKS, FLAGGED, OUTER, ROOT, NEXT, STRIDE] = [4, 5, 6, 7, 8, 9, 10];

/** Of the edges that avoid local vertex `without`, the first in rank, as a place in LOCAL_EDGES. */
function firstEdge(ranks: readonly number[], without: number): number {
  let best = -1;
  for (let e = 0; e < ranks.length; e++) {
    if (!LOCAL_EDGES[e].includes(without) && (best < 0 || ranks[e] < ranks[best])) best = e;
  }
  return best;
}

/** For two local vertices of a tetrahedron, the edge between the other two. */
const OPPOSITE_EDGE = [0, 1, 2, 3].map((i) =>
  [0, 1, 2, 3].map((j) => LOCAL_EDGES.findIndex((edge) => !edge.includes(i) && !edge.includes(j))),
);

/** The cells of a mesh as they are cut. A child has its parent's local vertices with one replaced by the new one. */
export class MarkedCells {
  count: number;
  private records: Int32Array;
  private readonly corners: number;
  private readonly edges: CutEdges;

  constructor({ cells, cellCount, dimension }: Mesh, rank: EdgeRank, edges: CutEdges) {
    const corners = (this.corners = dimension + 1);
    this.edges = edges;
    this.count = cellCount;
    const records = (this.records = new Int32Array(2 * STRIDE * cellCount));
    const local = LOCAL_EDGES.slice(0, edgesPerCell(dimension));
    for (let cell = 0, at = 0; cell < cellCount; cell++, at += STRIDE) {
      for (let i = 0; i < corners; i++) records[at + i] = cells[cell * corners + i];
      const ranks = local.map(([i, j]) => rank(records[at + i], records[at + j]));
      records[at + EDGE] = firstEdge(ranks, -1);
      for (let face = 0; dimension === 3 && face < 4; face++) {
        const [i, j] = LOCAL_EDGES[firstEdge(ranks, face)];
        records[at + PEAKS] |= (6 - face - i - j) << (2 * face);
      }
      records[at + OUTER] = 2 ** corners - 1;
      records[at + ROOT] = cell;
      records[at + NEXT] = -1;
    }
  }

  vertex(cell: number, local: number): number {
    return this.records[cell * STRIDE + local];
  }

  /** The first mesh's cell that holds this one. Its first piece keeps its number. */
  root(cell: number): number {
    return this.records[cell * STRIDE + ROOT];
  }

  /** The next piece of the same root, or −1. Halves follow each other. */
  next(cell: number): number {
    return this.records[cell * STRIDE + NEXT];
  }

  /** Whether the side opposite this local vertex is part of the root's side with the same number. */
  isOuter(cell: number, local: number): boolean {
    return ((this.records[cell * STRIDE + OUTER] >> local) & 1) === 1;
  }

  /** Whether one of its edges has been cut, in this round or a later one. */
  hangs(cell: number, since: number): boolean {
    const { records, edges, corners } = this;
    const first = cell * STRIDE;
    for (let i = first + 1; i < first + corners; i++) {
      if (edges.lastCut[records[i]] < since) continue;
      for (let j = first; j < i; j++)
        if (edges.lastCut[records[j]] >= since && edges.isCut(records[i], records[j])) return true;
    }
    return false;
  }

  /** One half keeps the cell's number, and the other comes last. */
  split(cell: number): void {
    if (this.count * STRIDE === this.records.length) {
      const old = this.records;
      (this.records = new Int32Array(2 * old.length)).set(old);
    }
    const { records, edges } = this;
    const at = cell * STRIDE;
    const [a, b] = LOCAL_EDGES[records[at + EDGE]];
    const middle = edges.cut(records[at + a], records[at + b]);
    for (let c = 0; c < this.corners; c++)
      if (c !== a && c !== b) edges.join(middle, records[at + a], records[at + b], records[at + c]);
    records.copyWithin(this.count * STRIDE, at, at + STRIDE);
    this.keepHalf(at, a, b, middle);
    this.keepHalf(this.count * STRIDE, b, a, middle);
    records[at + NEXT] = this.count++;
  }

  private keepHalf(at: number, kept: number, lost: number, middle: number): void {
    const { records, corners } = this;
    records[at + lost] = middle;
    records[at + OUTER] &= ~(1 << kept);
    if (corners === 3) records[at + EDGE] = 2 - lost;
    if (corners < 4) return;
    // The face that stays whole keeps its mark, and is cut next. The new vertex is the peak of the others, but
    // for the new face when the marks have lain in one plane twice running.
    const peak = (records[at + PEAKS] >> (2 * lost)) & 3;
    const planar = peak === ((records[at + PEAKS] >> (2 * kept)) & 3);
    const flagged = records[at + FLAGGED] === 1;
    let peaks = 0;
    for (let face = 0; face < 4; face++)
      peaks |= (face === lost || (face === kept && planar && flagged) ? peak : lost) << (2 * face);
    records[at + PEAKS] = peaks;
    records[at + FLAGGED] = +(planar && !flagged);
    records[at + EDGE] = OPPOSITE_EDGE[lost][peak];
  }
}

/** A periodic facet and its copy. The marked edge joins the first two vertices of each. */
interface FacetPair {
  readonly link: number;
  readonly image: readonly number[];
  readonly source: readonly number[];
}

/** Passes each cut of a periodic facet on to its copy. */
export class MarkedLinks {
  private readonly mesh: Mesh;
  private readonly edges: CutEdges;
  private readonly facets: FacetPair[];
  private readonly added: Map<number, number>[];

  constructor(mesh: Mesh, rank: EdgeRank, edges: CutEdges) {
    const { dimension, periodicFacets } = (this.mesh = mesh);
    const { images, sources, links } = periodicFacets;
    this.edges = edges;
    this.added = mesh.periodic.map(() => new Map<number, number>());
    this.facets = Array.from(dimension > 1 ? links : [], (link, f) => {
      const at = f * dimension;
      const ranks = LOCAL_EDGES.slice(0, edgesPerCell(dimension - 1)).map(([i, j]) =>
        rank(images[at + i], images[at + j]),
      );
      const [i, j] = LOCAL_EDGES[firstEdge(ranks, -1)];
      const order = [i, j, 3 - i - j].slice(0, dimension);
      return { link, image: order.map((k) => images[at + k]), source: order.map((k) => sources[at + k]) };
    });
  }

  /** Cuts the pairs of which one has been cut, and says whether there were any. */
  follow(): boolean {
    const { facets, edges } = this;
    const before = facets.length;
    for (let f = 0; f < facets.length; f++) {
      const { link, image, source } = facets[f];
      if (!edges.isCut(image[0], image[1]) && !edges.isCut(source[0], source[1])) continue;
      const [images, sources] = [this.halves(image), this.halves(source)];
      this.added[link].set(images[0][image.length - 1], sources[0][image.length - 1]);
      facets[f--] = { link, image: images[0], source: sources[0] };
      facets.push({ link, image: images[1], source: sources[1] });
    }
    return facets.length > before;
  }

  /** The mesh's links with the new vertices, all under these new numbers. */
  links(numbers: Int32Array): PeriodicLink[] {
    return this.mesh.periodic.map((link, k) => ({
      ...link,
      pairs: Int32Array.from([...link.pairs, ...[...this.added[k]].flat()], (vertex) => numbers[vertex]),
    }));
  }

  private halves([a, b, ...peak]: readonly number[]): number[][] {
    const middle = this.edges.cut(a, b);
    for (const c of peak) this.edges.join(middle, a, b, c);
    return [a, b].map((end) => [end, ...peak, middle]);
  }
}
