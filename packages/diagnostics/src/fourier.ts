import { InputError, type FieldSamples } from "@fluctfem/core";
import { Fft } from "@fluctfem/linalg";
import { float64Backend } from "@fluctfem/tensor";
import { createArena } from "./kernels.js";
import { fluctuations, sized, type ObservedField } from "./observed-field.js";

/** Whole numbers m, one for each axis, that stand for the wavevector 2πm/L across the bounding box. */
export type Mode = readonly number[];

/**
 * Takes samples to U(k) = V^-½ Σ ΔVₙ δuₙ exp(−ik·xₙ), as a block with a column for each sample. Its rows are the
 * real and imaginary parts of each mode for the raw field, then the same for the decorrelated one.
 */
export type Amplitudes = (samples: FieldSamples) => Float64Array;

export function wavenumber({ box }: ObservedField, mode: Mode): number {
  return 2 * Math.PI * Math.hypot(...mode.map((m, axis) => m / (box.max[axis] - box.min[axis])));
}

/** Each unknown's position as fractions of the box. */
function fractions({ positions, box }: ObservedField): Float64Array {
  const dimension = box.min.length;
  return positions.map(
    (x, k) => (x - box.min[k % dimension]) / (box.max[k % dimension] - box.min[k % dimension]),
  );
}

/** The raw and the decorrelated weights ΔV/√V. */
function weights({ volumes, map }: ObservedField): Float64Array[] {
  const root = Math.sqrt(volumes.reduce((a, b) => a + b));
  return [volumes, map.volumes].map((own) => own.map((volume) => volume / root));
}

/** The divisions along each axis, if the unknowns sit on a grid that is not much larger than they are. */
function latticeOf(places: Float64Array, dimension: number): number[] | undefined {
  const shape = Array.from({ length: dimension }, (_, axis) => {
    const least = places.reduce(
      (low, s, k) => (k % dimension === axis && s > 1e-9 ? Math.min(low, s) : low),
      1,
    );
    return Math.round(1 / least);
  });
  const onGrid = places.every(
    (s, k) => Math.abs(s - Math.round(s * shape[k % dimension]) / shape[k % dimension]) < 1e-11,
  );
  return onGrid && shape.reduce((a, b) => a * b) <= (4 * places.length) / dimension ? shape : undefined;
}

/** One complex transform serves both fields: the raw one is its real part, the decorrelated one its imaginary. */
function byFft(
  field: ObservedField,
  modes: readonly Mode[],
  places: Float64Array,
  shape: readonly number[],
): Amplitudes {
  const fft = new Fft(shape);
  const indexOf = (step: (axis: number) => number): number =>
    shape.reduce((index, n, axis) => index * n + (((step(axis) % n) + n) % n), 0);
  const sites = Int32Array.from(field.volumes, (_, i) =>
    indexOf((axis) => Math.round(places[i * shape.length + axis] * shape[axis])),
  );
  const opposites = Int32Array.from(
    modes.flatMap((mode) => [1, -1].map((sign) => indexOf((axis) => sign * mode[axis]))),
  );
  const arena = createArena();
  const [sitesAt, oppositesAt, ...weightsAt] = [sites, opposites, ...weights(field)].map((array) =>
    arena.put(array),
  );
  arena.keep();
  return (samples) => {
    const columns = samples.replicas * samples.steps;
    const count = fft.size * columns;
    arena.rewind();
    const [grid, out] = [arena.allocate(2 * count), arena.allocate(4 * modes.length * columns)];
    arena.view(grid, 2 * count).fill(0);
    fluctuations(field, samples).forEach((block, which) => {
      arena.kernels.deposit(
        sites.length,
        columns,
        arena.put(block),
        weightsAt[which],
        sitesAt,
        grid + 8 * which * count,
      );
    });
    fft.forward(arena.view(grid, count), arena.view(grid + 8 * count, count));
    arena.kernels.untangle(modes.length, columns, oppositesAt, grid, 8 * count, out);
    return arena.view(out, 4 * modes.length * columns);
  };
}

// 1.6 GB of weights.
const MAX_WEIGHTS = 2e8;
const BATCH = 120;

/** The map is folded into the weights once, so no sample has to be mapped. */
function byProduct(field: ObservedField, modes: readonly Mode[], places: Float64Array): Amplitudes {
  const { map, tensor = float64Backend() } = field;
  const { size } = map;
  if (4 * modes.length * size > MAX_WEIGHTS) {
    throw new InputError(
      `${modes.length} modes are too many for ${size} unknowns that are not on a regular grid`,
      {
        place: "modes",
        remedy: `List at most ${Math.floor(MAX_WEIGHTS / 4 / size)}.`,
      },
    );
  }
  const values = new Float64Array(4 * modes.length * size);
  const [rawWeights, mappedWeights] = weights(field);
  const [wave, folded] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  modes.forEach((mode, m) => {
    for (let i = 0; i < size; i++) {
      let phase = 0;
      for (let axis = 0; axis < mode.length; axis++)
        phase -= 2 * Math.PI * mode[axis] * places[i * mode.length + axis];
      for (let part = 0; part < 2; part++) {
        const value = part ? Math.sin(phase) : Math.cos(phase);
        values[(2 * m + part) * size + i] = rawWeights[i] * value;
        wave[2 * i + part] = mappedWeights[i] * value;
      }
    }
    map.applyTranspose(wave, folded);
    folded.forEach((value, k) => (values[(2 * (modes.length + m) + (k % 2)) * size + (k >> 1)] = value));
  });
  const product = tensor.multiplier(
    { rows: 4 * modes.length, columns: size, values },
    Math.min(BATCH, 2 ** 21 / size),
  );
  let out: Float64Array;
  return ({ fluctuation, replicas, steps }) => {
    product.apply(fluctuation, (out = sized(out, 4 * modes.length * replicas * steps)));
    return out;
  };
}

export function fourierAmplitudes(field: ObservedField, modes: readonly Mode[]): Amplitudes {
  const dimension = field.box.min.length;
  const bad = modes.findIndex((mode) => mode.length !== dimension || !mode.every(Number.isInteger));
  if (bad >= 0 || modes.length === 0) {
    throw new InputError(
      bad < 0
        ? "there are no modes"
        : `expected a whole number for each of ${dimension} axes, got [${modes[bad].join(", ")}]`,
      {
        place: bad < 0 ? "modes" : `modes.${bad}`,
        remedy: `Write them like [[${["1", "1, 0", "1, 0, 0"][dimension - 1]}]].`,
      },
    );
  }
  const places = fractions(field);
  // Mapping and transforming a sample costs about as much as summing this many modes directly.
  const shape = modes.length > 12 * dimension ** 2 ? latticeOf(places, dimension) : undefined;
  return shape ? byFft(field, modes, places, shape) : byProduct(field, modes, places);
}

/** In 1D every mode up to half the unknowns; otherwise up to twelve along each axis, as far as the mesh resolves. */
export function defaultModes({ box, volumes }: ObservedField): Mode[] {
  const dimension = box.min.length;
  if (dimension === 1)
    return Array.from({ length: Math.max(1, Math.floor(volumes.length / 2)) }, (_, m) => [m + 1]);
  const spacing = (volumes.reduce((a, b) => a + b) / volumes.length) ** (1 / dimension);
  return box.min.flatMap((low, axis) => {
    const highest = Math.max(1, Math.floor((box.max[axis] - low) / spacing / 2 + 1e-9));
    const count = Math.min(
      highest,
      12,
      Math.max(1, Math.floor(MAX_WEIGHTS / 16 / dimension / volumes.length)),
    );
    return Array.from({ length: count }, (_, k) =>
      box.min.map((_, other) => (other === axis ? Math.round((highest * (k + 1)) / count) : 0)),
    );
  });
}

/** 1 − |⟨exp(−ik·x)⟩|²: what is left of each mode's structure factor when the total mass cannot change. */
export function closedDomainFactors(field: ObservedField, modes: readonly Mode[]): number[] {
  const places = fractions(field);
  const { volumes } = field.map;
  const total = volumes.reduce((a, b) => a + b);
  return modes.map((mode) => {
    let [re, im] = [0, 0];
    for (let i = 0; i < volumes.length; i++) {
      let phase = 0;
      for (let axis = 0; axis < mode.length; axis++)
        phase += 2 * Math.PI * mode[axis] * places[i * mode.length + axis];
      re += volumes[i] * Math.cos(phase);
      im += volumes[i] * Math.sin(phase);
    }
    return Math.max(0, 1 - (re * re + im * im) / total ** 2);
  });
}
