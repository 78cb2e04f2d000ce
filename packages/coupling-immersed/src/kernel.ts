import { InputError, type ParticleKernel } from "@fluctfem/core";

/** Peskin's cosine, (1 + cos(πr/2))/4, over four widths. */
export const cosineKernel: ParticleKernel = {
  reach: 2,
  profile: (r) => (1 + Math.cos((Math.PI * r) / 2)) / 4,
};

export const TABLE_INTERVALS = 256;

/** The profile as cubics between −reach and reach, four coefficients each, so that any kernel is as quick. */
export function kernelTable({ reach, profile }: ParticleKernel): Float64Array {
  if (!(reach > 0 && reach < Infinity))
    throw new InputError(`its reach must be a positive number, got ${reach}`, { place: "kernel" });
  const step = (2 * reach) / TABLE_INTERVALS;
  const at = (k: number): number => profile(Math.min(reach, Math.abs(k * step - reach)));
  const slope = (k: number, side: number): number =>
    (side * (4 * at(k + side * 1e-3) - 3 * at(k) - at(k + side * 2e-3))) / 2e-3;
  const table = new Float64Array(4 * TABLE_INTERVALS);
  let integral = 0;
  for (let k = 0; k < TABLE_INTERVALS; k++) {
    const [rise, first, last] = [at(k + 1) - at(k), slope(k, 1), slope(k + 1, -1)];
    table.set([at(k), first, 3 * rise - 2 * first - last, first + last - 2 * rise], 4 * k);
    integral += step * (at(k) + rise / 2 + (first - last) / 12);
  }
  if (Math.abs(integral - 1) < 1e-4 && Math.abs(at(0)) < 1e-4) return table;
  throw new InputError(
    `its profile integrates to ${integral.toPrecision(6)}, and ends at ${at(0).toPrecision(2)}`,
    {
      place: "kernel",
      remedy: "Scale it to integrate to 1, and let it fall to 0 at its reach.",
    },
  );
}

/**
 * In 3D, the radius of the sphere that has the kernel's mobility, in widths. That mobility is (2/3η) ∫ g(t)³ dt,
 * where g(t) = ∫ φ̂(k)² exp(−t k²) dk/2π, since 1/k² = ∫ exp(−t k²) dt.
 */
export function hydrodynamicRadius({ reach, profile }: ParticleKernel): number {
  const points = 512;
  const step = reach / points;
  const samples = Array.from({ length: 2 * points + 1 }, (_, k) => profile(Math.abs(k * step - reach)));
  const overlaps = samples.map(
    (_, lag) => step * samples.reduce((sum, value, k) => sum + value * (samples[k + lag] ?? 0), 0),
  );
  const g = (t: number): number =>
    t < step * step
      ? overlaps[0]
      : (step / Math.sqrt(Math.PI * t)) *
        overlaps.reduce(
          (sum, value, lag) => sum + value * Math.exp(-((lag * step) ** 2) / (4 * t)),
          -overlaps[0] / 2,
        );
  let integral = 0;
  for (let s = -25; s < 50; s += 0.25)
    integral += 0.25 * reach ** 2 * Math.exp(s) * g(reach ** 2 * Math.exp(s)) ** 3;
  return 1 / (4 * Math.PI * integral);
}
