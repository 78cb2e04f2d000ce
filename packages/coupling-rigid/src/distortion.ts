import { CellGeometry, type Mesh } from "@fluctfem/mesh";

/** The corners of the reference simplex and the middles of its edges, which is where a curved cell folds first. */
function checkPoints(dimension: number): Float64Array {
  const corners = Array.from({ length: dimension + 1 }, (_, v) =>
    Array.from({ length: dimension }, (_, a) => +(a + 1 === v)),
  );
  return Float64Array.from(
    corners.flatMap((p, i) => corners.slice(i).flatMap((q) => p.map((x, a) => (x + q[a]) / 2))),
  );
}

/** Compares a moved mesh with the one that was made, cell by cell. */
export class Distortion {
  private readonly points: Float64Array;
  /** For each cell: its volume, its aspect ratio lᵈ/volume, and its least Jacobian. */
  private readonly reference: Float64Array;
  private readonly current: Float64Array;

  constructor(mesh: Mesh) {
    this.points = checkPoints(mesh.dimension);
    this.reference = this.measure(mesh, new Float64Array(3 * mesh.cellCount));
    this.current = this.reference.slice();
  }

  /**
   * The largest factor by which a cell's volume or aspect ratio has grown or shrunk, or by which a curved cell's
   * least Jacobian has shrunk. It is infinite if a cell has turned inside out.
   */
  of(mesh: Mesh): number {
    const { reference } = this;
    const current = this.measure(mesh, this.current);
    let worst = 1;
    for (let k = 0; k < current.length; k++) {
      const ratio = current[k] / reference[k];
      if (!(ratio > 0)) return Infinity;
      if (ratio * worst < 1) worst = 1 / ratio;
      else if (ratio > worst && k % 3 < 2) worst = ratio;
    }
    return worst;
  }

  private measure(mesh: Mesh, out: Float64Array): Float64Array {
    const { dimension } = mesh;
    const geometry = new CellGeometry(mesh);
    const { jacobian } = geometry;
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const volume = geometry.setCell(cell).determinant;
      let longest = 0;
      for (let i = 1; i <= dimension; i++) {
        for (let j = 0; j < i; j++) {
          let square = 0;
          for (let a = 0; a < dimension; a++) {
            // The Jacobian's columns are the edges from vertex 0.
            const edge = jacobian[a * dimension + i - 1] - (j > 0 ? jacobian[a * dimension + j - 1] : 0);
            square += edge * edge;
          }
          if (square > longest) longest = square;
        }
      }
      let least = volume;
      for (let k = 0; mesh.isCurved(cell) && k < this.points.length; k += dimension)
        least = Math.min(least, geometry.evaluate(this.points, k).determinant);
      out[3 * cell] = volume;
      out[3 * cell + 1] = (dimension === 2 ? longest : longest * Math.sqrt(longest)) / volume;
      out[3 * cell + 2] = least;
    }
    return out;
  }
}
