import { TIE, next, previous, type Triangulation } from "./triangulation.js";

/** Moves each inner vertex to the middle of its neighbours, where that neither sharpens its least angle nor stretches its longest edge. */
export function smooth(mesh: Triangulation, passes: number): void {
  const { x, y, corners, opposite, segments } = mesh;
  const leaving = new Int32Array(x.length);
  corners.forEach((vertex, edge) => (leaving[vertex] = edge));
  for (const { start, edge, stretch } of segments) {
    leaving[start] = -1;
    // The refinement has made room for curved edges.
    if (!stretch.curve.straight) leaving[corners[previous(edge)]] = -1;
  }
  let longest = 0;
  /** Sets `longest`, a square. Returns the signed square of the least sine, in the triangles around a vertex put at a point. */
  const worst = (first: number, px: number, py: number): number => {
    let least = 1;
    longest = 0;
    let edge = first;
    do {
      const a = corners[next(edge)];
      const b = corners[previous(edge)];
      const area = mesh.area(next(edge), px, py);
      const u = (x[a] - px) ** 2 + (y[a] - py) ** 2;
      const v = (x[b] - px) ** 2 + (y[b] - py) ** 2;
      const w = (x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2;
      longest = Math.max(longest, u);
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
      const before = worst(first, x[vertex], y[vertex]);
      const limit = longest;
      if (TIE * worst(first, px / count, py / count) < before || longest > TIE * limit) continue;
      x[vertex] = px / count;
      y[vertex] = py / count;
    }
  }
}
