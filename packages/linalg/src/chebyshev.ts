import { InputError, columnCount, expectLength, type LinearOperator } from "@fluctfem/core";
import { PASS_WIDTH, createArena } from "./kernels.js";
import { entryIndex, expectSquare, type SparseMatrix } from "./sparse-matrix.js";
import { putMatrix } from "./sparse-operator.js";

/** Σ coefficients[k] Tₖ(t), where t runs from −1 to 1 as x runs from `lower` to `upper`. */
export interface ChebyshevSeries {
  readonly lower: number;
  readonly upper: number;
  readonly coefficients: Float64Array;
}

const MAX_POINTS = 2 ** 14;

/** The shortest series within about `tolerance` × max |f| of f on the interval. */
export function chebyshevSeries(
  f: (x: number) => number,
  [lower, upper]: readonly [number, number],
  tolerance: number,
): ChebyshevSeries {
  for (let n = 32; n <= MAX_POINTS; n *= 2) {
    const cosines = new Float64Array(4 * n).map((_, j) => Math.cos((Math.PI * j) / (2 * n)));
    const samples = new Float64Array(n).map((_, j) =>
      f(lower + ((upper - lower) * (1 + cosines[2 * j + 1])) / 2),
    );
    const coefficients = samples.map((_, k) => {
      let sum = 0;
      for (let j = 0; j < n; j++) sum += samples[j] * cosines[(k * (2 * j + 1)) % (4 * n)];
      return (sum * (k ? 2 : 1)) / n;
    });
    const scale = samples.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
    let [length, tail] = [n, 0];
    for (; length > 1; length--) {
      // Coefficients at rounding level are noise, and would add up to a false tail.
      const size = Math.abs(coefficients[length - 1]) / scale;
      if (size > 4 * Number.EPSILON) tail += size;
      if (!(tail <= tolerance)) break;
    }
    if (length <= 0.75 * n) return { lower, upper, coefficients: coefficients.slice(0, length) };
  }
  throw new InputError(
    `no polynomial of degree up to ${0.75 * MAX_POINTS} is within ${tolerance} of the function on [${lower}, ${upper}]`,
  );
}

/** Diagonal matrices to apply before and after the polynomial. */
export interface ChebyshevScaling {
  readonly before?: Float64Array;
  readonly after?: Float64Array;
}

export interface ChebyshevOperators {
  /** diag(after) p(A) diag(before), for a series on the interval that A was prepared for. */
  operator(coefficients: Float64Array, scaling?: ChebyshevScaling): LinearOperator;
}

/** Polynomials of one matrix, whose eigenvalues lie in the interval. They share one copy of it. */
export function chebyshevOperators(
  matrix: SparseMatrix,
  [lower, upper]: readonly [number, number],
): ChebyshevOperators {
  expectSquare(matrix);
  const size = matrix.rows;
  const arena = createArena();
  const { start, index, value } = putMatrix(arena, matrix);
  // Keep 2T, where T has the interval mapped to [−1, 1].
  const doubled = arena.view(value, matrix.values.length);
  for (let k = 0; k < doubled.length; k++) doubled[k] *= 4 / (upper - lower);
  for (let i = 0; i < size; i++) {
    const k = entryIndex(matrix, i, i);
    if (k < 0) throw new InputError(`row ${i} of the matrix stores no diagonal entry`);
    doubled[k] -= (2 * (upper + lower)) / (upper - lower);
  }
  const ones = arena.put(new Float64Array(size).fill(1));
  arena.keep();
  const { chebyshevStep, copyColumns, axpy } = arena.kernels;

  return {
    operator(coefficients, { before, after } = {}) {
      arena.rewind();
      const [beforeAt, afterAt] = [before, after].map((scale) => {
        if (scale) expectLength(scale, size, "scaling");
        return scale ? arena.put(scale) : ones;
      });
      arena.keep();
      return {
        size,
        apply(block, out) {
          const columns = columnCount(block, size);
          expectLength(out, block.length, "out");
          arena.rewind();
          const io = arena.put(block);
          const room = size * Math.min(columns, PASS_WIDTH);
          const [x, older] = [arena.allocate(room), arena.allocate(room)];
          let [b, previous] = [arena.allocate(room), arena.allocate(room)];
          // A few columns at a time go through the whole recurrence, which keeps them in cache.
          for (let first = 0; first < columns; first += PASS_WIDTH) {
            const width = Math.min(PASS_WIDTH, columns - first);
            const count = size * width;
            copyColumns(size, width, beforeAt, io + 8 * first, columns, x, width);
            arena.f64.fill(0, b / 8, b / 8 + count).fill(0, previous / 8, previous / 8 + count);
            // Clenshaw: bₖ = cₖ x + 2T bₖ₊₁ − bₖ₊₂, and p(A) x = ½ (b₀ − b₂) once c₀ is doubled.
            for (let k = coefficients.length - 1; k >= 0; k--) {
              if (k === 0) arena.f64.copyWithin(older / 8, previous / 8, previous / 8 + count);
              chebyshevStep(
                size,
                start,
                index,
                value,
                b,
                previous,
                width,
                x,
                coefficients[k] * (k ? 0.5 : 1),
              );
              const newest = previous;
              previous = b;
              b = newest;
            }
            axpy(count, -1, older, b);
            copyColumns(size, width, afterAt, b, width, io + 8 * first, columns);
          }
          arena.get(io, out);
        },
      };
    },
  };
}
