import { TIE, next, previous, type Triangulation } from "./triangulation.js";

/** In the triangles around a vertex put at a point: the signed square of the least sine, and that of the longest edge. */
function worst(
  mesh: Triangulation,
  first: number,
  px: number,
  py: number,
): Record<"least" | "longest", number> {
  const { x, y, corners, opposite } = mesh;
  let least = 1;
  let longest = 0;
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
  return { least, longest };
}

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
      const before = worst(mesh, first, x[vertex], y[vertex]);
      const after = worst(mesh, first, px / count, py / count);
      if (TIE * after.least < before.least || after.longest > TIE * before.longest) continue;
      x[vertex] = px / count;
      y[vertex] = py / count;
    }
  }
}
