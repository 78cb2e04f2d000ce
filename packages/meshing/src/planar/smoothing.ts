import { next, previous, type Triangulation } from "./triangulation.js";

/** Moves each inner vertex to the middle of its neighbours, where that does not sharpen the least angle around it. */
export function smooth(mesh: Triangulation, passes: number): void {
  const { x, y, corners, opposite, segments } = mesh;
  const leaving = new Int32Array(x.length);
  corners.forEach((vertex, edge) => (leaving[vertex] = edge));
  for (const { start, edge, stretch } of segments) {
    leaving[start] = -1;
    // The refinement has made room for curved edges.
    if (!stretch.curve.straight) leaving[corners[previous(edge)]] = -1;
  }
  /** The signed square of the least sine, in the triangles around a vertex put at a point. */
  const worst = (first: number, px: number, py: number): number => {
    let least = 1;
    let edge = first;
    do {
      const a = corners[next(edge)];
      const b = corners[previous(edge)];
      const area = mesh.area(next(edge), px, py);
      const u = (x[a] - px) ** 2 + (y[a] - py) ** 2;
      const v = (x[b] - px) ** 2 + (y[b] - py) ** 2;
      const w = (x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2;
      least = Math.min(least, (area * Math.abs(area)) / Math.max(u * v, v * w, w * u));
    } while ((edge = opposite[previous(edge)]) !== first);
    return least;
  };
  for (let pass = 0; pass < passes; pass++) {
    for (let vertex = 0; vertex < x.length; vertex++) {
      const first = leaving[vertex];
      if (first < 0) continue;
      let px = 0;
      let py = 0;
      let count = 0;
      let edge = first;
      do {
        px += x[corners[next(edge)]];
        py += y[corners[next(edge)]];
        count++;
      } while ((edge = opposite[previous(edge)]) !== first);
      if (worst(first, px / count, py / count) < worst(first, x[vertex], y[vertex])) continue;
      x[vertex] = px / count;
      y[vertex] = py / count;
    }
  }
}
