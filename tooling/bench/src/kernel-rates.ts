// A program of its own, so that it can be held to one core. It prints each kernel's operations or bytes a second.
import {
  Fft,
  Ldlt,
  denseOperator,
  sparseFromRows,
  sparseOperator,
  type SparseMatrix,
} from "@fluctfem/linalg";
import { RandomStream } from "@fluctfem/noise";

export interface Rate {
  readonly name: string;
  readonly limit: "flops" | "bandwidth" | "none";
  readonly perSecond: number;
}

function grid(side: number, dimension: number): SparseMatrix {
  const size = side ** dimension;
  return sparseFromRows(size, size, (row, add) => {
    add(row, 2 * dimension + 1);
    for (let stride = 1; stride < size; stride *= side) {
      const at = Math.floor(row / stride) % side;
      if (at > 0) add(row - stride, -1);
      if (at < side - 1) add(row + stride, -1);
    }
  });
}

function normals(length: number): Float64Array {
  const values = new Float64Array(length);
  new RandomStream(1).fillNormal(values);
  return values;
}

const rates: Rate[] = [];

/** The best of as many calls as fit in a second or so. */
function time(name: string, limit: Rate["limit"], amount: number, work: () => void): void {
  let best = Infinity;
  for (let [calls, end] = [0, performance.now() + 1000]; calls < 3 || performance.now() < end; calls++) {
    const started = performance.now();
    work();
    best = Math.min(best, (performance.now() - started) / 1000);
  }
  rates.push({ name, limit, perSecond: amount / best });
}

const dense = denseOperator({ rows: 2000, columns: 2000, values: normals(4e6) });
const [block, product] = [normals(2000 * 120), new Float64Array(2000 * 120)];
time("dense product, 2,000 × 2,000 × 120", "flops", 2 * 4e6 * 120, () => dense.apply(block, product));

const cube = grid(45, 3);
const factor = new Ldlt(cube);
const { operations, entries } = factor.analysis;
time("factorisation, 45³ grid", "flops", operations, () => factor.refactor(cube));
for (const columns of [1, 8]) {
  const [load, out] = [normals(cube.rows * columns), new Float64Array(cube.rows * columns)];
  const [limit, amount] =
    columns > 1 ? (["flops", 4 * entries * columns] as const) : (["bandwidth", 16 * entries] as const);
  time(`substitution with that factor, ${columns} ${columns > 1 ? "columns" : "column"}`, limit, amount, () =>
    factor.solve(load, out),
  );
}

const square = grid(2000, 2);
const [operator, x, y] = [sparseOperator(square), normals(square.rows), new Float64Array(square.rows)];
// Each vector is copied once, into the arena or out of it.
time("sparse product, 2,000² grid", "bandwidth", 12 * square.values.length + 52 * square.rows, () =>
  operator.apply(x, y),
);

const [fft, real, imaginary] = [new Fft(256), new Float64Array(256 * 60), new Float64Array(256 * 60)];
time("Fourier transform, 256 × 60 columns", "flops", 5 * 256 * 8 * 60, () => fft.forward(real, imaginary));

const [stream, z] = [new RandomStream(1), new Float64Array(65536)];
time("normals", "none", z.length, () => stream.fillNormal(z));

console.log(JSON.stringify({ rates }));
