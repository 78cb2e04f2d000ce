import { InputError, columnCount, expectLength } from "@fluctfem/core";
import { createArena, type KernelArena } from "./kernels.js";

/** Transforms `count` slabs of length × `run` numbers at x, with y as spare, and returns where they end up. */
type AxisTransform = (count: number, run: number, x: number, y: number, imaginary: number) => number;

/** The passes for a length whose factors are 2, 3 and 5. */
function radices(length: number): number[] | undefined {
  const found: number[] = [];
  for (const radix of [4, 2, 3, 5]) {
    for (; length % radix === 0; length /= radix) found.push(radix);
  }
  return length === 1 ? found : undefined;
}

/** The complex numbers exp(−2πi turns(k)), interleaved. */
function phases(count: number, turns: (k: number) => number): Float64Array {
  return new Float64Array(2 * count).map((_, k) =>
    (k % 2 ? Math.sin : Math.cos)(-2 * Math.PI * turns(k >> 1)),
  );
}

function stockham(arena: KernelArena, length: number, factors: readonly number[]): AxisTransform {
  let left = length;
  const passes = factors.map((radix) => {
    const n = left;
    left /= radix;
    const twiddle = arena.put(phases(n, (k) => (Math.floor(k / radix) * (k % radix)) / n));
    return { radix, groups: left, twiddle };
  });
  arena.keep();
  return (count, run, x, y, imaginary) => {
    const slab = 8 * length * run;
    for (const { radix, groups, twiddle } of passes) {
      for (let s = 0; s < count; s++)
        arena.kernels.fftPass(radix, groups, run, x + s * slab, y + s * slab, imaginary, twiddle);
      [x, y, run] = [y, x, run * radix];
    }
    return x;
  };
}

/** Bluestein: with cⱼ = exp(−iπj²/n), the transform is c times the convolution of x c with c̄. */
function bluestein(arena: KernelArena, length: number): AxisTransform {
  let padded = 2 * length - 1;
  while (!radices(padded)) padded++;
  const transform = stockham(arena, padded, radices(padded) as number[]);
  const chirp = phases(length, (j) => ((j * j) % (2 * length)) / (2 * length));
  const chirpAt = arena.put(chirp);
  const spectrum = arena.allocate(2 * padded);
  arena.keep();
  const filter = new Float64Array(2 * padded);
  for (let j = 1 - length; j < length; j++) {
    filter[(j + padded) % padded] = chirp[2 * Math.abs(j)] / padded;
    filter[((j + padded) % padded) + padded] = -chirp[2 * Math.abs(j) + 1] / padded;
  }
  arena.get(transform(1, 1, arena.put(filter), arena.allocate(2 * padded), 8 * padded), filter);
  arena.f64.set(
    filter.map((_, k) => filter[(k >> 1) + (k % 2) * padded]),
    spectrum / 8,
  );
  arena.rewind();

  const { scaleRowsComplex } = arena.kernels;
  return (count, run, x, _spare, imaginary) => {
    const half = 8 * padded * run;
    const [a, b] = [arena.allocate(2 * padded * run), arena.allocate(2 * padded * run)];
    for (let s = 0, slab = x; s < count; s++, slab += 8 * length * run) {
      arena.view(a, 2 * padded * run).fill(0);
      scaleRowsComplex(length, run, chirpAt, slab, imaginary, a, half);
      const forward = transform(1, run, a, b, half);
      scaleRowsComplex(padded, run, spectrum, forward, half, forward, half);
      // Swapping real and imaginary parts reverses the direction.
      const back = transform(1, run, forward + half, (forward === a ? b : a) + half, -half) - half;
      scaleRowsComplex(length, run, chirpAt, back, half, slab, imaginary);
    }
    return x;
  };
}

/** The discrete Fourier transform of any length or shape (last axis fastest), on blocks of columns. */
export class Fft {
  /** The number of grid points. */
  readonly size: number;
  private readonly shape: readonly number[];
  private readonly arena = createArena();
  private readonly axes: readonly AxisTransform[];

  constructor(shape: number | readonly number[]) {
    this.shape = typeof shape === "number" ? [shape] : [...shape];
    if (!this.shape.every((length) => Number.isInteger(length) && length > 0)) {
      throw new InputError(`expected positive whole lengths, got ${this.shape.join(" × ")}`, {
        place: "shape",
      });
    }
    this.size = this.shape.reduce((product, length) => product * length, 1);
    this.axes = this.shape.map((length) => {
      const factors = radices(length);
      return factors ? stockham(this.arena, length, factors) : bluestein(this.arena, length);
    });
  }

  /** In place: Xₖ = Σⱼ xⱼ exp(−2πi jk/n). */
  forward(real: Float64Array, imaginary: Float64Array): void {
    const { arena } = this;
    const total = real.length;
    columnCount(real, this.size);
    expectLength(imaginary, total, "imaginary");
    arena.rewind();
    const [first, second] = [arena.allocate(2 * total), arena.allocate(2 * total)];
    arena.f64.set(real, first / 8);
    arena.f64.set(imaginary, first / 8 + total);
    let [x, count] = [first, 1];
    this.axes.forEach((transform, axis) => {
      x = transform(count, total / count / this.shape[axis], x, x === first ? second : first, 8 * total);
      count *= this.shape[axis];
    });
    arena.get(x, real);
    arena.get(x + 8 * total, imaginary);
  }

  /** In place; undoes `forward`. */
  inverse(real: Float64Array, imaginary: Float64Array): void {
    this.forward(imaginary, real);
    for (let i = 0; i < real.length; i++) {
      real[i] /= this.size;
      imaginary[i] /= this.size;
    }
  }
}
