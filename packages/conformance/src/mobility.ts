import type { Configuration, Mobility, NormalSource, Restorable } from "@fluctfem/core";
import { cloneConfiguration, displace } from "@fluctfem/integrators";
import { symmetricEigen } from "@fluctfem/linalg";
import { expectPlain, largest, noteArrays, outerSum, unitResponses, written } from "./compare.js";
import { report, runCheck, type Check, type ConformanceReport } from "./report.js";

export interface MobilityCheckOptions {
  /** A configuration that is clear of walls and of other bodies. */
  readonly at: Configuration;
  /** The size of a body, for small moves. Default 1. */
  readonly length?: number;
  /** The relative error that its solves leave. Default 1e-8. */
  readonly tolerance?: number;
}

const SILENT: NormalSource = { fillNormal: (z) => void z.fill(0) };

/**
 * Checks, without sampling, that a mobility is symmetric and positive, and that each draw that it offers has the law
 * that the interface states. It takes a draw for each normal, so keep any mesh small. `create` makes a new one.
 */
export function checkMobility(
  create: () => Mobility & Partial<Restorable>,
  { at, length = 1, tolerance = 1e-8 }: MobilityCheckOptions,
): ConformanceReport {
  const mobility = create();
  const { size } = mobility;
  const unit = (j: number, value = 1): Float64Array => new Float64Array(size).with(j, value);
  const apply = (force: Float64Array, one = mobility): Float64Array =>
    written(size, (out) => one.apply(force, out));
  const matrix = (one = mobility): Float64Array =>
    Float64Array.from(Array.from({ length: size }, (_, j) => [...apply(unit(j), one)]).flat());
  const moved = (j: number, share: number): Configuration => {
    const out = cloneConfiguration(at);
    displace(at, unit(j, share * scaleOf(j)), out);
    return out;
  };
  const scaleOf = (j: number): number =>
    j % ((size * at.dimension) / at.positions.length) < at.dimension ? length : 1;
  mobility.moveTo(at);
  const M = matrix();
  // Translations and rotations have different units, so each entry is set beside its row's and its column's diagonal.
  const scaled = (values: Float64Array): Float64Array =>
    values.map(
      (x, k) =>
        x / (Math.sqrt(Math.abs(M[Math.floor(k / size) * (size + 1)] * M[(k % size) * (size + 1)])) || 1),
    );
  const draws = (
    draw: (random: NormalSource, out: Float64Array) => unknown,
    value?: number,
  ): Float64Array[] => unitResponses((random) => written(size, (out) => draw(random, out)), value);
  const covariance = (name: string, velocities: () => Float64Array[]): Check =>
    runCheck(name, tolerance, (note) =>
      noteArrays(note, scaled(outerSum(velocities(), size)), scaled(M), "its covariance"),
    );

  const transposed = M.map((_, k) => M[(k % size) * size + Math.floor(k / size)]);
  const spectrum = (): Float64Array =>
    symmetricEigen({ rows: size, columns: size, values: scaled(M) }).values;
  const checks = [
    runCheck("symmetry", tolerance, (note) =>
      noteArrays(note, scaled(transposed), scaled(M), "against its transpose"),
    ),
    runCheck("positivity", tolerance, (note) => note(Math.min(0, ...spectrum()), "the least eigenvalue")),
    covariance("random velocity", () => draws((random, out) => mobility.drawVelocity(random, out))),
  ];
  if (mobility.drawForce)
    checks.push(
      covariance("random force", () =>
        draws((random, out) => mobility.drawForce?.(random, out)).map((force) => apply(force)),
      ),
    );
  if (mobility.combine)
    checks.push(
      runCheck("combined force", tolerance, (note) => {
        const combined = written(size, (out) => mobility.combine?.({ force: unit(0) }, SILENT, out));
        noteArrays(note, combined, apply(unit(0)), "against apply");
      }),
      covariance("combined noise", () =>
        draws((random, out) => mobility.combine?.({ noise: 1 }, random, out)),
      ),
    );
  if (mobility.drawDrift)
    checks.push(
      runCheck("drift", Math.max(1e-4, 1e3 * tolerance), (note) => {
        // A draw is at most quadratic in the normals, so its mean follows from the draws at zero and at ± each unit.
        const draw = (random: NormalSource, out: Float64Array): unknown => mobility.drawDrift?.(random, out);
        const level = written(size, (out) => draw(SILENT, out));
        const all = [...draws(draw, 1), ...draws(draw, -1)];
        const mean = level.map((x, i) => all.reduce((sum, r) => sum + (r[i] - x) / 2, x));
        const divergence = new Float64Array(size);
        for (let j = 0; j < size; j++)
          for (const share of [1e-3, -1e-3]) {
            mobility.moveTo(moved(j, share), true);
            apply(unit(j)).forEach((x, i) => (divergence[i] += x / (2 * share * scaleOf(j))));
          }
        mobility.moveTo(at, true);
        noteArrays(note, mean, divergence, "its mean against ∇·M", largest(M) / length);
      }),
    );
  if (mobility.save)
    checks.push(
      runCheck("save and restore", 0, (note) => {
        mobility.moveTo(moved(0, 0.02));
        matrix();
        const [saved, other] = [mobility.save?.(), create()];
        expectPlain(saved, "the saved state");
        other.restore?.(structuredClone(saved));
        const [kept, restored] = [mobility, other].map((one) => (one.moveTo(moved(0, 0.04)), matrix(one)));
        noteArrays(note, restored, kept, "the mobility one move later");
      }),
    );
  return report(checks);
}
