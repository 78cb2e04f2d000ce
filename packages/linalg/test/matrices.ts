import { uniforms } from "test-support";
import { sparseFromEntries } from "../src/index.js";

/** shift · I plus the graph Laplacian of these [i, j, weight] edges. */
export function laplacian(n, edges, shift) {
  const entries = Array.from({ length: n }, (_, i) => [i, i, shift]);
  for (const [i, j, w = 1] of edges) if (i !== j) entries.push([i, i, w], [j, j, w], [i, j, -w], [j, i, -w]);
  return sparseFromEntries(n, n, entries);
}

export function grid(shape, shift) {
  const n = shape.reduce((a, b) => a * b);
  const edges = [];
  let stride = 1;
  for (const length of shape) {
    for (let i = 0; i < n; i++) if (Math.floor(i / stride) % length < length - 1) edges.push([i, i + stride]);
    stride *= length;
  }
  return laplacian(n, edges, shift);
}

export function randomGraph(n, edgeCount, seed) {
  const next = uniforms(seed);
  const pick = () => Math.floor(next() * n);
  return laplacian(
    n,
    Array.from({ length: edgeCount }, () => [pick(), pick(), next()]),
    0.1,
  );
}
