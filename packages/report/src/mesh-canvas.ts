import { CellGeometry, boundingBox, type Mesh } from "@fluctfem/mesh";
import { Bitmap } from "./bitmap.js";
import type { Rgb } from "./colours.js";

/** The screen's right, up and towards-the-viewer directions. A solid is seen from above, from +x and −y. */
const VIEWS = {
  flat: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  solid: [
    [0.8192, 0.5736, 0],
    [-0.2424, 0.3462, 0.9063],
    [0.5198, -0.7424, 0.4226],
  ],
};
const LIGHT = [-0.35, 0.55, 0.76];
const [WIDTH, HEIGHT, MARGIN] = [1000, 760, 6];

/** A point on the screen: x, y, depth, and then its barycentric coordinates in the triangle being drawn. */
type Point = number[];

/** A rectangle along the view's right and up. */
export interface Extent {
  readonly x: [number, number];
  readonly y: [number, number];
}

/** Draws a mesh's triangles, or a solid's faces with hidden surfaces removed. */
export class MeshCanvas {
  readonly bitmap: Bitmap;
  /** The rectangle that the bitmap covers. */
  readonly extent: Extent;
  private readonly view: number[][];
  private readonly scale: number;
  private readonly depths: Float32Array;
  private readonly geometry: CellGeometry;

  /** Without a window, the whole mesh is shown. `zoom` scales the bitmap. */
  constructor(
    private readonly mesh: Mesh,
    window?: Extent,
    zoom = 1,
  ) {
    this.view = mesh.dimension === 3 ? VIEWS.solid : VIEWS.flat;
    this.geometry = new CellGeometry(mesh);
    const [x, y] = [0, 1].map((axis) => {
      if (window) return axis ? window.y : window.x;
      const along = (points: Float64Array): Float64Array =>
        new Float64Array(points.length / mesh.dimension).map((_, k) =>
          this.along(axis, points, k * mesh.dimension),
        );
      const boxes = [mesh.vertices, mesh.curvedEdges.midpoints].map((points) =>
        boundingBox({ vertices: along(points), dimension: 1 }),
      );
      return [Math.min(...boxes.map(({ min }) => min[0])), Math.max(...boxes.map(({ max }) => max[0]))];
    });
    const scale = (this.scale = zoom * Math.min(WIDTH / (x[1] - x[0]), HEIGHT / (y[1] - y[0])));
    const [width, height] = [x, y].map(([low, high]) => Math.ceil((high - low) * scale) + 2 * MARGIN);
    const [left, bottom] = [x[0] - MARGIN / scale, y[0] - MARGIN / scale];
    this.extent = { x: [left, left + width / scale], y: [bottom, bottom + height / scale] };
    this.bitmap = new Bitmap(width, height);
    this.depths = new Float32Array(width * height).fill(-Infinity);
  }

  /** The triangle on these local vertices of a cell. `colourAt` takes its barycentric coordinates. */
  triangle(
    cell: number,
    corners: readonly number[],
    colourAt: (a: number, b: number, c: number) => Rgb,
    edgeStrength: number,
  ): void {
    this.geometry.setCell(cell);
    const at = (shares: number[]): Point => [...this.project(corners, shares), ...shares];
    const outline = [at([1, 0, 0]), at([0, 1, 0]), at([0, 0, 1])];
    const heights = outline.map(
      (_, k) =>
        Math.abs(cross(outline)) /
        Math.hypot(...[0, 1].map((axis) => outline[(k + 1) % 3][axis] - outline[(k + 2) % 3][axis])),
    );
    // Edges fade out as cells shrink towards a pixel.
    const strength = edgeStrength * Math.min(1, Math.max(...heights) / 14) ** 2;
    const n = this.mesh.isCurved(cell) && Math.max(...heights) > 8 ? 5 : 1;
    const lattice = (i: number, j: number): Point => at([1 - (i + j) / n, i / n, j / n]);
    for (let i = 0; i < n; i++) {
      for (let j = 0; i + j < n; j++) {
        this.fill(
          n === 1 ? outline : [lattice(i, j), lattice(i + 1, j), lattice(i, j + 1)],
          colourAt,
          heights,
          strength,
        );
        if (i + j + 1 < n)
          this.fill(
            [lattice(i + 1, j), lattice(i + 1, j + 1), lattice(i, j + 1)],
            colourAt,
            heights,
            strength,
          );
      }
    }
  }

  /** A thick line along the edge on these two local vertices of a cell. */
  edge(cell: number, corners: readonly number[], colour: Rgb): void {
    this.geometry.setCell(cell);
    const [from, to] = [this.project(corners, [1, 0]), this.project(corners, [0, 1])];
    const dabs = Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1])) + 1;
    for (let k = 0; k <= dabs; k++) this.dab(this.project(corners, [1 - k / dabs, k / dabs]), 5, colour);
  }

  /** A thin line between two points, given in pixels. */
  line(from: readonly number[], to: readonly number[], colour: Rgb): void {
    const dabs = Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1])) + 1;
    for (let k = 0; k <= dabs; k++)
      this.dab(
        from.map((x, axis) => x + ((to[axis] - x) * k) / dabs),
        2,
        colour,
      );
  }

  private dab(centre: readonly number[], size: number, colour: Rgb): void {
    const [left, top] = centre.map((x) => Math.round(x - size / 2));
    for (let row = Math.max(0, top); row < Math.min(this.bitmap.height, top + size); row++) {
      for (let column = Math.max(0, left); column < Math.min(this.bitmap.width, left + size); column++)
        this.bitmap.paint(column, row, colour);
    }
  }

  private along(axis: number, points: Float64Array, offset = 0): number {
    let sum = 0;
    for (let k = 0; k < this.mesh.dimension; k++) sum += this.view[axis][k] * points[offset + k];
    return sum;
  }

  private project(corners: readonly number[], shares: readonly number[]): Point {
    const barycentric = [0, 0, 0, 0];
    corners.forEach((corner, k) => (barycentric[corner] = shares[k]));
    const { position } = this.geometry.evaluate(barycentric, 1);
    const depth = this.along(2, position) - this.along(2, this.mesh.vertices);
    return [
      this.along(0, position) - this.extent.x[0],
      this.extent.y[1] - this.along(1, position),
      depth,
    ].map((length) => length * this.scale);
  }

  private fill(
    [p, q, r]: Point[],
    colourAt: (a: number, b: number, c: number) => Rgb,
    heights: number[],
    strength: number,
  ): void {
    const { bitmap, depths } = this;
    const area = cross([p, q, r]);
    const [u, v] = [q, r].map((point) => [point[0] - p[0], p[1] - point[1], point[2] - p[2]]);
    const normal = [0, 1, 2].map((k) => u[(k + 1) % 3] * v[(k + 2) % 3] - u[(k + 2) % 3] * v[(k + 1) % 3]);
    const facing =
      (Math.sign(normal[2]) * normal.reduce((sum, x, k) => sum + x * LIGHT[k], 0)) / Math.hypot(...normal);
    const light = this.mesh.dimension === 3 ? 0.68 + 0.32 * Math.max(facing, 0) : 1;
    const span = (axis: number, size: number): number[] => [
      Math.max(0, Math.ceil(Math.min(p[axis], q[axis], r[axis]) - 0.5)),
      Math.min(size - 1, Math.max(p[axis], q[axis], r[axis]) - 0.5),
    ];
    const [[left, right], [top, bottom]] = [span(0, bitmap.width), span(1, bitmap.height)];
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const s = ((x + 0.5 - p[0]) * (r[1] - p[1]) - (y + 0.5 - p[1]) * (r[0] - p[0])) / area;
        const t = ((y + 0.5 - p[1]) * (q[0] - p[0]) - (x + 0.5 - p[0]) * (q[1] - p[1])) / area;
        if (!(s >= -1e-9 && t >= -1e-9 && s + t <= 1 + 1e-9)) continue;
        const mix = (k: number): number => p[k] + s * (q[k] - p[k]) + t * (r[k] - p[k]);
        if (mix(2) < depths[y * bitmap.width + x]) continue;
        depths[y * bitmap.width + x] = mix(2);
        const toEdge = Math.min(mix(3) * heights[0], mix(4) * heights[1], mix(5) * heights[2]);
        bitmap.paint(
          x,
          y,
          colourAt(mix(3), mix(4), mix(5)),
          light * (1 - strength * Math.min(1, Math.max(0, 1.2 - toEdge))),
        );
      }
    }
  }
}

/** Twice the signed area on the screen. */
function cross([p, q, r]: Point[]): number {
  return (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
}
