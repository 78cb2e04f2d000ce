import { dot, type FunctionSpace } from "@fluctfem/assembly";
import {
  InputError,
  type DecorrelationMap,
  type FieldEquation,
  type IncrementSolver,
  type NoiseSource,
} from "@fluctfem/core";
import { decorrelationMap } from "@fluctfem/decorrelation";
import { ImplicitStep, addScaled, byLength, stack, type Stack } from "@fluctfem/integrators/internal";
import type { Diffusion } from "./diffusion.js";
import type { DiffusionTerm, TermContext, TermParts } from "./term.js";

export interface MixtureOptions {
  readonly terms?: readonly DiffusionTerm[];
  /** The unit of the terms' energies. Default 1. */
  readonly kT?: number;
}

// Up to this size a dense map is the quicker.
const DENSE_MAP = 100;

/**
 * Diffusing species with terms: each has the flux −D(∇u + u∇μ/kT), and the terms' loads and noises. The state is
 * the species' unknowns, one species after another. A step depends on nothing but the state and the time.
 */
export class Mixture implements FieldEquation {
  readonly names: readonly string[];
  readonly species: readonly Diffusion[];
  readonly space: FunctionSpace;
  readonly size: number;
  readonly initial: Float64Array;
  readonly noise: NoiseSource | undefined;
  readonly autonomous: boolean;
  readonly linear: boolean;
  readonly localRate: number;
  /** Whether any term adds to μ. */
  readonly hasPotential: boolean;
  readonly warnings: string[] = [];
  private readonly terms: readonly TermParts[];
  private readonly kT: number;
  private readonly stiffening: readonly number[];
  private readonly implicit: ImplicitStep;
  private readonly works = byLength((length) => {
    const [potential, kick] = [0, 1].map(() => stack(length, this.names.length));
    const flux = new Float64Array(length / this.names.length);
    return { potential, kick, flux };
  });

  constructor(species: Readonly<Record<string, Diffusion>>, { terms = [], kT = 1 }: MixtureOptions = {}) {
    const all = (this.species = Object.values(species));
    this.names = Object.keys(species);
    if (all.length === 0 || all.some(({ space }) => space !== all[0].space))
      throw new InputError("expected one species or more, all in one space", { place: "species" });
    if (!(kT > 0 && kT < Infinity))
      throw new InputError(`expected a positive number, got ${kT}`, { place: "kT" });
    const [{ space, mass, volumes }] = all;
    [this.space, this.size, this.kT] = [space, all.length * space.size, kT];
    const start = stack(this.size, all.length);
    all.forEach(({ initial }, s) => start.fields[s].set(initial));
    this.initial = start.all;
    this.implicit = new ImplicitStep(all.length, (state, time, out) => this.evaluate(state, time, out));
    let map: DecorrelationMap | undefined;
    const form = space.size <= DENSE_MAP ? "dense" : "matrix-free";
    const context: TermContext = {
      space,
      species: this.names,
      fixed: all.map(({ fixed }) => fixed),
      initial: start.fields,
      kT,
      mass,
      volumes,
      map: () => (map ??= decorrelationMap(space, { mass, form, tolerance: 1e-10 })),
      warn: (text) => void (this.warnings.includes(text) || this.warnings.push(text)),
    };
    const parts = (this.terms = terms.map((term) => term(context)));
    this.autonomous = all.every((one) => one.autonomous) && parts.every((term) => term.steady);
    this.linear = [...all, ...parts].every((part) => part.linear);
    this.hasPotential = parts.some((term) => term.potential);
    this.localRate = parts.reduce((sum, term) => sum + (term.stiffness?.rate(start.fields, 0) ?? 0), 0);
    this.stiffening = all.map((_, s) => (this.hasPotential ? this.probeStiffening(start, s) : 1));
    this.noise = all.some(({ noise }) => noise) ? this.joinNoises() : undefined;
  }

  /** False in a subclass with a drift of its own, which the implicit step does not see. */
  get fullyImplicit(): boolean {
    return this.drift === Mixture.prototype.drift;
  }

  drift(state: Float64Array, time: number, out: Float64Array): void {
    this.implicit.drift(state, time, out);
  }

  incrementSolver(weight: number): IncrementSolver {
    const { species, terms, stiffening } = this;
    // A long step barely damps the fastest mode, whose variance then feels an error this many times more.
    const sensitivity = 1 + weight * this.fastest((one) => one.roughFastestRate());
    return this.implicit.solver(weight, {
      mass: species[0].mass,
      fields: species.map((one, s) => ({
        solver: one.approximateSolver(weight * stiffening[s]),
        fixed: one.fixed,
        impose: one.autonomous ? undefined : (time, field) => one.imposeBoundaries(time, field),
      })),
      locals: terms.flatMap(({ stiffness }) => stiffness ?? []),
      // Crank–Nicolson's second stage magnifies the error.
      tolerance: Math.min(2e-3 / sensitivity, this.noise ? 1 : 1e-8) / (this.fullyImplicit ? 1 : 100),
      interacting: !species.every(({ linear }) => linear) || terms.some((t) => t.potential && !t.linear),
    });
  }

  /** An estimate, at the initial densities. */
  fastestRate(): number {
    return this.fastest((one) => one.fastestRate());
  }

  /** The slowest is that of diffusion alone: a barrier or a slow reaction can make it slower. */
  relaxationRates(): { slowest: number; fastest: number } {
    return {
      slowest: Math.min(...this.species.map((one) => one.relaxationRates().slowest)),
      fastest: this.fastest((one) => one.roughFastestRate()),
    };
  }

  private fastest(rateOf: (one: Diffusion) => number): number {
    return Math.max(...this.species.map((one, s) => rateOf(one) * this.stiffening[s])) + this.localRate;
  }

  private evaluate(state: Stack, time: number, out: Stack, withLoads = true): void {
    const { species, terms } = this;
    const { potential, flux } = this.works(state.all.length);
    if (this.hasPotential) potential.all.fill(0);
    for (const term of terms) term.potential?.(state.fields, time, potential.fields);
    for (let s = 0; s < species.length; s++) {
      species[s].drift(state.fields[s], time, out.fields[s]);
      if (!this.hasPotential) continue;
      species[s].transport(potential.fields[s], state.fields[s], flux);
      addScaled(1 / this.kT, flux, out.fields[s]);
    }
    if (withLoads) for (const term of terms) term.load?.(state.fields, time, out.fields);
  }

  /** How much faster a rough wave relaxes with the potentials than without: 1 + u μ′/kT, on average. */
  private probeStiffening(start: Stack, s: number): number {
    const one = this.species[s];
    const wave = one.initial.map((u, i) => 1e-4 * u * (((i * i * 0.6180339887498949) % 1) - 0.5));
    one.clearFixed(wave);
    const [moved, out] = [stack(this.size, this.names.length), stack(this.size, this.names.length)];
    const [before, after] = [0, 1].map((amount) => {
      moved.all.set(start.all);
      addScaled(amount, wave, moved.fields[s]);
      this.evaluate(moved, 0, out, false);
      const total = dot(wave, out.fields[s]);
      one.drift(moved.fields[s], 0, out.fields[s]);
      return { total, alone: dot(wave, out.fields[s]) };
    });
    const ratio = (after.total - before.total) / (after.alone - before.alone);
    return ratio > 1.05 && ratio < Infinity ? ratio : 1;
  }

  private joinNoises(): NoiseSource {
    const { species, size } = this;
    const added = this.terms.flatMap(({ noise }) => noise ?? []);
    const counts = [
      ...species.map(({ noise }) => noise?.normals ?? 0),
      ...added.map(({ normals }) => normals),
    ];
    const shares = byLength((length) => ({
      state: stack(length, species.length),
      source: undefined as Float64Array | undefined,
      normals: [] as Float64Array[],
    }));
    return {
      size,
      normals: counts.reduce((a, b) => a + b),
      multiplicative: added.length > 0 || species.some(({ noise }) => noise?.multiplicative),
      apply: (z, state, out) => {
        const [share, { kick }] = [shares(state.length), this.works(state.length)];
        if (share.source !== z) {
          let taken = 0;
          share.normals = counts.map((count) => z.subarray(taken, (taken += (count * state.length) / size)));
          share.source = z;
        }
        const { fields, all } = share.state;
        all.set(state);
        kick.all.fill(0);
        for (let s = 0; s < species.length; s++)
          species[s].noise?.apply(share.normals[s], fields[s], kick.fields[s]);
        // The noise of a step goes with the time at which its drift was taken.
        for (let k = 0; k < added.length; k++)
          added[k].add(share.normals[species.length + k], fields, this.implicit.time, kick.fields);
        out.set(kick.all);
      },
    };
  }
}
