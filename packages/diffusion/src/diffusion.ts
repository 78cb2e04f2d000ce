import { dot, type FunctionSpace } from "@fluctfem/assembly";
import {
  InputError,
  columnCount,
  expectLength,
  type Coefficient,
  type FieldEquation,
  type IncrementSolver,
  type LinearSolver,
  type NoiseSource,
} from "@fluctfem/core";
import { diffusiveState, type UniformState } from "@fluctfem/diagnostics";
import { sparseOperator, type SolverOptions, type SparseMatrix } from "@fluctfem/linalg";
import { fusedLoad } from "@fluctfem/noise/internal";
import { BoundaryData, expectDensities, type DiffusionBoundary } from "./boundary-data.js";
import { Discretisation } from "./discretisation.js";
import { clearRows, workArrays, type Dissipation } from "./dissipation.js";
import { fourthOrder } from "./fourth-order.js";
import { diffusionNoises, type DiffusionNoise } from "./noises.js";
import { secondOrder } from "./second-order.js";

export interface DiffusionOptions {
  /** D, positive. Default 1. */
  readonly diffusivity?: Coefficient;
  /** The number density at the start, as a function or as unknowns. */
  readonly initial: Coefficient | Float64Array;
  /** By the mesh's names or numbers. The rest of the boundary is closed. */
  readonly boundaries?: Readonly<Record<string, DiffusionBoundary>>;
  /** Default: `diffusionNoises.nonlinear`. */
  readonly noise?: DiffusionNoise;
  /** ℓ₀, which makes the equation of fourth order, with S(k) = u₀/(1 + (kℓ₀/2π)²). */
  readonly correlationLength?: number;
  /** Gives the fourth-order term the mobility Du even without noise, as a part of μ. Nonlinear noise always does. */
  readonly gradientInPotential?: boolean;
  readonly solver?: SolverOptions;
}

// Enough to find the fastest rate to 1e-4 on any mesh.
const SHARP_EFFORT = 1000;

/** Dean's equation, ∂u/∂t = ∇·(D∇u) + ∇·(√(2Du) ζ), or its fourth-order form, for any time scheme to step. */
export class Diffusion implements FieldEquation {
  readonly space: FunctionSpace;
  readonly size: number;
  readonly noise: NoiseSource | undefined;
  /** The drift and the noise in one pass. There is none once a subclass, or anything else, has replaced either. */
  declare readonly load: FieldEquation["load"];
  /** The unknowns at the start, with the fixed values imposed. */
  readonly initial: Float64Array;
  /** u₀, the mean of the initial density. */
  readonly meanDensity: number;
  readonly mass: SparseMatrix;
  /** ∫ φᵢ, so that a field's mass is its product with these. */
  readonly volumes: Float64Array;
  /** The unknowns that boundaries fix. */
  readonly fixed: Int32Array;
  /** How many separate pieces the domain has. */
  readonly pieces: number;
  /** Whether nothing in the equation depends on time. */
  readonly autonomous: boolean;
  /** Whether the drift is linear, so that the solution without noise is the exact mean. */
  readonly linear: boolean;
  private readonly boundaries: BoundaryData;
  private readonly parts: Discretisation;
  private readonly dissipation: Dissipation;
  private readonly correlationLength: number;
  private fastest: number | undefined;

  constructor(space: FunctionSpace, options: DiffusionOptions) {
    const { diffusivity = 1, initial, noise = diffusionNoises.nonlinear, correlationLength = 0 } = options;
    if (space.element.continuity === "none") {
      throw new InputError(`${space.element.name} is discontinuous, so nothing could diffuse between cells`, {
        place: "element",
        remedy: "Use P1, P2 or P3.",
      });
    }
    if (!(correlationLength >= 0 && correlationLength < Infinity)) {
      throw new InputError(`expected zero or more, got ${correlationLength}`, { place: "correlationLength" });
    }
    this.space = space;
    this.correlationLength = correlationLength;
    this.size = space.size;
    const boundaries = (this.boundaries = new BoundaryData(space, options.boundaries ?? {}));
    boundaries.check([0]);
    this.fixed = boundaries.fixed;
    this.autonomous = !boundaries.valuesMove && !boundaries.fluxesMove;
    this.initial = typeof initial === "object" ? initial.slice() : space.interpolate(initial);
    expectLength(this.initial, this.size, "initial");
    boundaries.impose(0, this.initial);
    expectDensities(space, this.initial, "initial");

    const parts = (this.parts = new Discretisation(space, diffusivity, this.fixed, options.solver ?? {}));
    ({ mass: this.mass, volumes: this.volumes } = parts);
    this.pieces = parts.pieces.count;
    const meanDensity = (this.meanDensity =
      dot(this.volumes, this.initial) / this.volumes.reduce((a, b) => a + b));
    this.noise = noise({
      gradient: parts.gradient,
      stiffness: parts.stiffness,
      meanDensity: Math.max(meanDensity, 0),
    });
    this.linear = !(correlationLength > 0 && (this.noise?.multiplicative ?? options.gradientInPotential));
    if ((!this.linear || this.noise?.multiplicative === false) && !(meanDensity > 0)) {
      const scaled = this.noise ? "this noise" : "the correlation length's term";
      throw new InputError(`${scaled} is scaled by the mean initial density, which is zero`, {
        place: "initial",
        remedy: "Start from a positive density, or use nonlinear noise without a correlation length.",
      });
    }
    const peakRatio = this.initial.reduce((a, b) => Math.max(a, b)) / meanDensity;
    this.dissipation =
      correlationLength > 0
        ? fourthOrder(
            parts,
            correlationLength / (2 * Math.PI),
            this.linear ? undefined : { meanDensity, peakRatio },
          )
        : secondOrder(parts);
    const fused = correlationLength === 0 && this.noise ? fusedLoad(this.noise, parts.gradient) : undefined;
    const load: FieldEquation["load"] =
      fused &&
      ((state, time, step, random, out): void => {
        fused(state, step, random, out);
        this.addInflow(time, step, out);
      });
    let made = { load, drift: Diffusion.prototype.drift, noise: this.noise };
    Object.defineProperty(this, "load", {
      configurable: true,
      get(this: Diffusion) {
        return this.drift === made.drift && this.noise === made.noise ? made.load : undefined;
      },
      set: (load: FieldEquation["load"]) => (made = { load, drift: this.drift, noise: this.noise }),
    });
  }

  /** False in a subclass with a drift of its own, which the solver does not see. */
  get fullyImplicit(): boolean {
    return this.linear && this.drift === Diffusion.prototype.drift;
  }

  drift(state: Float64Array, time: number, out: Float64Array): void {
    this.dissipation.apply(state, out, state);
    this.addInflow(time, 1, out);
  }

  incrementSolver(weight: number): IncrementSolver {
    const { size, fixed } = this;
    const solver = this.dissipation.solver(weight);
    const moveBoundary = this.boundaries.valuesMove ? this.boundaryMover(weight) : undefined;
    const loads = workArrays();
    return {
      name: solver.name,
      solve: (given, out, state, endTime) => {
        const load = fixed.length > 0 || (!solver.exact && given === out) ? loads(given.length) : given;
        if (load !== given) load.set(given);
        const lift = moveBoundary?.(load, state, endTime);
        clearRows(load, size, fixed);
        solver.solve(load, out, state);
        if (!solver.exact) this.parts.pieces.level(out, load);
        if (lift) for (let k = 0; k < out.length; k++) out[k] += lift[k];
      },
    };
  }

  /** @internal Solves with M + weight · K, at the mean density. The fixed unknowns get zero, in `load` too. */
  approximateSolver(weight: number): LinearSolver {
    const { size, dissipation } = this;
    const solver = (weight > 0 && dissipation.frozenSolver?.(weight)) || dissipation.solver(weight);
    return {
      size,
      name: solver.name,
      solve: (load, out) => {
        this.clearFixed(load);
        solver.solve(load, out, load);
        if (!solver.exact) this.parts.pieces.level(out, load);
      },
    };
  }

  /** @internal Overwrites `out` with −∫ D u ∇μ·∇φᵢ for μ in units of kT, in the noise's own quadrature. */
  transport(potential: Float64Array, state: Float64Array, out: Float64Array): void {
    this.parts.gradient.applyWithDensity(potential, out, -1, state);
  }

  /** @internal Writes the fixed values at `time` into a field. */
  imposeBoundaries(time: number, field: Float64Array): void {
    this.boundaries.impose(time, field);
  }

  /** @internal Zeroes the fixed unknowns of a block. */
  clearFixed(block: Float64Array): void {
    clearRows(block, this.size, this.fixed);
  }

  /** @internal The fastest rate from a few iterations, and so somewhat low. */
  roughFastestRate(): number {
    return this.dissipation.rates({ smallest: 0, largest: 10 }).largest || 0;
  }

  fastestRate(): number {
    return (this.fastest ??= this.dissipation.rates({ smallest: 0, largest: SHARP_EFFORT }).largest || 0);
  }

  /** Estimates of the slowest and the fastest rate at which a mode relaxes, at a bounded cost. */
  relaxationRates(): { slowest: number; fastest: number } {
    const effort = Math.min(Math.max(25, 2e8 / this.mass.values.length), 3000);
    const { smallest, largest } = this.dissipation.rates({ smallest: effort, largest: 10 });
    // NaN means that nothing can relax, as when every unknown is fixed.
    return { slowest: smallest || 0, fastest: largest || 0 };
  }

  /** The uniform state that it settles to and fluctuates about, if it has one. */
  uniformState(): UniformState | undefined {
    const { fixed, initial, noise, meanDensity, correlationLength } = this;
    const { diffusivity } = this.parts;
    const density = fixed.length > 0 ? initial[fixed[0]] : meanDensity;
    const driven =
      this.boundaries.inflow(0).some((flux) => flux !== 0) || fixed.some((i) => initial[i] !== density);
    if (!noise || driven || !this.autonomous || this.pieces > 1 || !(density > 0)) return undefined;
    return diffusiveState({
      density: noise.multiplicative ? density : meanDensity,
      diffusivity: typeof diffusivity === "number" ? diffusivity : undefined,
      correlationLength,
      conserved: fixed.length === 0,
    });
  }

  /** Refuses a fixed value that would turn negative at any of these times. */
  checkBoundaries(times: readonly number[]): void {
    this.boundaries.check([0, ...times]);
  }

  private addInflow(time: number, scale: number, out: Float64Array): void {
    const inflow = this.boundaries.inflow(time);
    const columns = columnCount(out, this.size);
    for (let i = 0, k = 0; i < inflow.length; i++)
      for (let c = 0; c < columns; c++) out[k++] += scale * inflow[i];
  }

  /** Returns the fixed unknowns' increment over the step, and takes (M + weight · K) times it from the load. */
  private boundaryMover(
    weight: number,
  ): (load: Float64Array, state: Float64Array, endTime: number) => Float64Array {
    const massOperator = sparseOperator(this.mass);
    const target = new Float64Array(this.size);
    const [lifts, products] = [workArrays(), workArrays()];
    return (load, state, endTime) => {
      const [lift, product, columns] = [lifts(load.length), products(load.length), load.length / this.size];
      this.boundaries.impose(endTime, target);
      for (const i of this.fixed)
        for (let k = i * columns; k < (i + 1) * columns; k++) lift[k] = target[i] - state[k];
      massOperator.apply(lift, product);
      for (let k = 0; k < load.length; k++) load[k] -= product[k];
      this.dissipation.apply(lift, product, state);
      for (let k = 0; k < load.length; k++) load[k] += weight * product[k];
      return lift;
    };
  }
}
