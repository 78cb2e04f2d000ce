import type { FunctionSpace } from "@fluctfem/assembly";
import { InputError, type LinearOperator, type TensorBackend } from "@fluctfem/core";
import { Fft, denseOperator, sparseFromRows, sparseOperator } from "@fluctfem/linalg";
import { boundingBox, periodsOf } from "@fluctfem/mesh";
import { PeriodicImages } from "@fluctfem/mesh/internal";
import { byLength } from "@fluctfem/integrators/internal";

type Kernel = (r: number) => number;

// 0.6 GB, sparse or dense.
const [MOST_PAIRS, MOST_DENSE] = [2.5e7, 6000];

/** Σⱼ kernel(|xᵢ − xⱼ|) mⱼ by FFT, if the unknowns fill a grid that repeats along every axis. */
export function gridConvolution(space: FunctionSpace, kernel: Kernel): LinearOperator | undefined {
  const { mesh, positions, size } = space;
  const { min, max } = boundingBox(mesh);
  const sides = min.map((low, axis) => max[axis] - low);
  const periods = periodsOf(mesh);
  const repeats = (side: number, axis: number): boolean =>
    periods.some((p) => p.every((x, k) => Math.abs(Math.abs(x) - (k === axis ? side : 0)) < 1e-9 * side));
  if (!sides.every(repeats)) return undefined;
  const d = mesh.dimension;
  const places = positions.map((x, k) => (x - min[k % d]) / sides[k % d]);
  const shape = sides.map((_, axis) =>
    Math.round(1 / places.reduce((low, s, k) => (k % d === axis && s > 1e-9 ? Math.min(low, s) : low), 1)),
  );
  const onGrid = places.every((s, k) => Math.abs(s - Math.round(s * shape[k % d]) / shape[k % d]) < 1e-9);
  if (!onGrid || shape.reduce((a, b) => a * b) > 4 * size) return undefined;
  const fft = new Fft(shape);
  const sites = new Int32Array(size).map((_, i) =>
    shape.reduce((index, n, axis) => index * n + (Math.round(places[i * d + axis] * n) % n), 0),
  );
  const spectrum = new Float64Array(fft.size).map((_, site) => {
    let square = 0;
    for (let axis = d - 1; axis >= 0; site = Math.floor(site / shape[axis--])) {
      const steps = site % shape[axis];
      square += ((Math.min(steps, shape[axis] - steps) * sides[axis]) / shape[axis]) ** 2;
    }
    return kernel(Math.sqrt(square)) / fft.size;
  });
  fft.forward(spectrum, new Float64Array(fft.size));
  const works = byLength((pairs) => [0, 1].map(() => new Float64Array(fft.size * pairs)));
  return {
    size,
    apply(block, out) {
      // The spectrum is real, so two columns share one complex transform.
      const columns = block.length / size;
      const pairs = Math.ceil(columns / 2);
      const grids = works(pairs);
      const [real, imaginary] = [grids[0].fill(0), grids[1].fill(0)];
      for (let i = 0, k = 0; i < size; i++)
        for (let c = 0; c < columns; c++) grids[c & 1][sites[i] * pairs + (c >> 1)] += block[k++];
      fft.forward(real, imaginary);
      for (let site = 0, k = 0; site < spectrum.length; site++) {
        for (let c = 0; c < pairs; c++, k++) {
          real[k] *= spectrum[site];
          imaginary[k] *= spectrum[site];
        }
      }
      fft.forward(imaginary, real);
      for (let i = 0, k = 0; i < size; i++)
        for (let c = 0; c < columns; c++) out[k++] = grids[c & 1][sites[i] * pairs + (c >> 1)];
    },
  };
}

/** For an unknown, the distance to the nearest image of each unknown within `reach`. */
function neighbourSearch(
  { mesh, positions, size }: FunctionSpace,
  reach: number,
): (i: number) => Map<number, number> {
  const d = mesh.dimension;
  const { min, max } = boundingBox({ vertices: positions, dimension: d });
  const width = Math.max(reach, ...min.map((low, axis) => (max[axis] - low) / 1e4));
  const binOf = (x: ArrayLike<number>, offset: number): number =>
    min.reduce(
      (key, low, axis) =>
        key * 2e4 + Math.floor((x[axis] - low) / width) + (Math.floor(offset / 3 ** axis) % 3),
      0,
    );
  const bins = new Map<number, number[]>();
  for (let j = 0; j < size; j++) {
    const key = binOf(positions.subarray(j * d), (3 ** d - 1) / 2);
    if (!bins.get(key)?.push(j)) bins.set(key, [j]);
  }
  const [images, point] = [new PeriodicImages(mesh), new Float64Array(3)];
  return (i) => {
    const found = new Map<number, number>();
    point.set(positions.subarray(i * d, (i + 1) * d));
    for (let image = images.around(point, reach) - 1; image >= 0; image--) {
      images.write(image, point);
      for (let offset = 0; offset < 3 ** d; offset++) {
        for (const j of bins.get(binOf(point, offset)) ?? []) {
          let square = 0;
          for (let axis = 0; axis < d; axis++) square += (point[axis] - positions[j * d + axis]) ** 2;
          const r = Math.sqrt(square);
          if (r < reach && r < (found.get(j) ?? reach)) found.set(j, r);
        }
      }
    }
    return found;
  };
}

/** The same sum on any mesh, for a kernel that is zero from `reach` on. */
export function meshConvolution(
  space: FunctionSpace,
  kernel: Kernel,
  reach: number,
  tensor?: TensorBackend,
): LinearOperator {
  const { size } = space;
  const near = neighbourSearch(space, reach);
  const samples = Array.from(
    { length: 64 },
    (_, k) => near(Math.floor(((k * 0.6180339887) % 1) * size)).size,
  );
  const pairs = (size * samples.reduce((a, b) => a + b)) / samples.length;
  if (size <= MOST_DENSE && pairs > size ** 2 / 3) {
    const matrix = { rows: size, columns: size, values: new Float64Array(size * size) };
    for (let i = 0; i < size; i++) near(i).forEach((r, j) => (matrix.values[i * size + j] = kernel(r)));
    return tensor?.multiplier(matrix, 8) ?? denseOperator(matrix);
  }
  if (pairs > MOST_PAIRS) {
    throw new InputError(
      `about ${pairs.toExponential(1)} pairs of unknowns are in range, and ${MOST_PAIRS.toExponential(1)} fit`,
      {
        remedy: "Use a shorter cut-off, larger cells, or a periodic box.",
      },
    );
  }
  return sparseOperator(sparseFromRows(size, size, (i, add) => near(i).forEach((r, j) => add(j, kernel(r)))));
}
