import {
  InputError,
  columnCount,
  expectLength,
  type DenseMatrix,
  type NoiseSource,
  type NormalSource,
} from "@fluctfem/core";
import { innerProducts, invertDense } from "@fluctfem/linalg";
import { periodsOf } from "@fluctfem/mesh";
import type { Flow, Forcing, Stokes } from "@fluctfem/stokes";
import { multiply } from "./dense.js";
import { loadToForces } from "./load-forces.js";
import { meanFlowTerms, uniformForces, type MeanFlowTerms } from "./mean-flow.js";
import { freedoms, rigidVelocity, surfaceNodes, type BodySurface, type SurfaceNodes } from "./surfaces.js";

// Normals are drawn in pieces of about this many, which stay in cache.
const PIECE = 32768;

/**
 * Rigid bodies in a Stokes flow, at one configuration. Vectors run body by body: translations, then rotations, in
 * the laboratory's frame. One flow is solved for each of those motions, and by reciprocity the force of any load on
 * the bodies is its work on these flows. So neither a background flow nor a sample of the noise needs a solve.
 */
export class RigidBodies {
  /** 3 for each body in 2D, and 6 in 3D. */
  readonly size: number;
  private readonly matrices: Record<"resistance" | "mobility", DenseMatrix>;
  /** Where the bodies are, until the flows have been solved for that. */
  private pending: readonly ArrayLike<number>[] | undefined;
  private readonly surfaces: SurfaceNodes[];
  /** Whether only the bodies hold the fluid. Then there is a flow for each axis too: see mean-flow.ts. */
  private readonly unanchored: boolean;
  private readonly columns: number;
  private readonly motions: Float64Array;
  private readonly flows: Flow;
  private readonly residuals: Flow;
  private mean: MeanFlowTerms | undefined;
  private load = new Float64Array(0);
  private strains: Float64Array | undefined;
  private toForces: ReturnType<typeof loadToForces> | undefined;

  /** Each body's boundary must be a wall of `stokes`, as it is by default. */
  constructor(
    readonly stokes: Stokes,
    private readonly bodies: readonly BodySurface[],
  ) {
    const { velocitySpace, fixed } = stokes;
    const { dimension } = velocitySpace.mesh;
    if (bodies.length === 0)
      throw new InputError("there is none", { place: "bodies", remedy: "Give at least one." });
    this.surfaces = surfaceNodes(velocitySpace, fixed, bodies);
    const onBodies = this.surfaces.reduce((sum, { unknowns }) => sum + unknowns.length, 0);
    this.unanchored = fixed.reduce((sum, one) => sum + one, 0) === onBodies;
    if (this.unanchored && periodsOf(velocitySpace.mesh).length < dimension) {
      throw new InputError("nothing but the bodies holds the fluid, so they could all drift at no cost", {
        place: "boundaries",
        remedy: "Leave a wall or a given velocity somewhere, or make every axis periodic.",
      });
    }
    const size = (this.size = bodies.length * freedoms(dimension));
    this.columns = size + (this.unanchored ? dimension : 0);
    const square = (): DenseMatrix => ({ rows: size, columns: size, values: new Float64Array(size * size) });
    this.matrices = { resistance: square(), mobility: square() };
    this.motions = new Float64Array(stokes.size * this.columns);
    this.flows = stokes.createFlow(this.columns);
    this.residuals = stokes.createFlow(this.columns);
    this.moveTo(bodies.map(({ position }) => position));
  }

  /** Forces and torques on the fluid for unit velocities. The flows are solved on first use. */
  get resistance(): DenseMatrix {
    this.solve();
    return this.matrices.resistance;
  }

  get mobility(): DenseMatrix {
    this.solve();
    return this.matrices.mobility;
  }

  /** Says where the bodies are, after the flow has moved to a mesh that has them there. */
  moveTo(positions: readonly ArrayLike<number>[]): void {
    this.pending = positions.map((position) => Array.from(position));
  }

  /** The force and torque of the flow on the bodies, held still. */
  flowForce(forcing: Forcing = this.stokes.forcing()): Float64Array {
    return this.work(forcing).slice(0, this.size);
  }

  /** The velocities of free bodies under these forces and torques, in the flow. */
  velocity(force: ArrayLike<number>, forcing: Forcing = this.stokes.forcing()): Float64Array {
    expectLength(force, this.size, "force");
    const total = this.onFreeBodies(this.work(forcing), 1).map((value, i) => value + force[i]);
    const velocity = new Float64Array(this.size);
    multiply(this.mobility, total, velocity);
    return velocity;
  }

  /** The flow around bodies that move at these velocities. */
  flow(velocity: ArrayLike<number>, forcing: Forcing = this.stokes.forcing()): Flow {
    this.solve();
    const { stokes, size, columns, flows, mean } = this;
    expectLength(velocity, size, "velocity");
    const driven = [forcing.force, forcing.velocity].some((block) => block?.some((value) => value !== 0));
    const flow = driven ? stokes.solve(forcing) : stokes.createFlow();
    const shares = new Float64Array(columns);
    shares.set(velocity);
    if (mean) {
      const d = columns - size;
      const flux = this.work(forcing).subarray(size);
      mean.gradients.forEach(
        (value, k) => (shares[size + Math.floor(k / size)] -= value * velocity[k % size]),
      );
      mean.inverse.forEach((value, k) => (shares[size + Math.floor(k / d)] -= value * flux[k % d]));
    }
    for (const part of ["velocity", "pressure"] as const) {
      const [to, from] = [flow[part], flows[part]];
      for (let i = 0; i < to.length; i++)
        for (let c = 0; c < columns; c++) to[i] += from[i * columns + c] * shares[c];
    }
    return flow;
  }

  /** The force of the fluctuating stress on the bodies, for each root of time. Its covariance is 2 kT × resistance. */
  noise(kT: number): NoiseSource {
    const { stokes, size, columns } = this;
    const stress = stokes.noise(kT);
    return {
      size,
      normals: stress.normals,
      multiplicative: false,
      apply: (z, _state, out) => {
        this.solve();
        const count = columnCount(out, size);
        if (this.load.length !== stokes.size * count) this.load = new Float64Array(stokes.size * count);
        const { load } = this;
        stress.apply(z, load, load);
        const work = new Float64Array(columns * count);
        innerProducts(this.flows.velocity, load, stokes.size, work);
        out.set(this.onFreeBodies(work, count));
      },
    };
  }

  /** Fills each column of `out` with what `noise` gives for fresh normals, as their product with the flows' strains. */
  sampleForces(kT: number, random: NormalSource, out: Float64Array): void {
    const { stokes, columns } = this;
    this.solve();
    const count = columnCount(out, this.size);
    const normals = stokes.noise(kT).normals;
    if (!this.strains)
      stokes.strain.apply(this.flows.velocity, (this.strains = new Float64Array(normals * columns)));
    const rows = Math.ceil(PIECE / count);
    const z = new Float64Array(rows * count);
    const [work, part] = [new Float64Array(columns * count), new Float64Array(columns * count)];
    const scale = Math.sqrt(2 * kT);
    for (let first = 0; first < normals; first += rows) {
      const length = Math.min(rows, normals - first);
      const piece = z.subarray(0, length * count);
      random.fillNormal(piece);
      innerProducts(this.strains.subarray(first * columns, (first + length) * columns), piece, length, part);
      for (let k = 0; k < part.length; k++) work[k] += scale * part[k];
    }
    out.set(this.onFreeBodies(work, count));
  }

  /**
   * Turns each column of a fluid noise's `load` into a Brownian force, whose covariance is the resistance. The load has
   * to have the covariance of a `RandomLoad`.
   */
  forcesOfLoad(load: Float64Array, out: Float64Array): void {
    const { resistance } = this;
    (this.toForces ??= loadToForces(this.stokes, this.flows.velocity, resistance))(load, out);
  }

  private solve(): void {
    const { pending: positions, matrices } = this;
    if (!positions) return;
    const { stokes, size, columns, motions, flows, residuals } = this;
    const arms = this.writeMotions(positions);
    const force = this.unanchored ? uniformForces(stokes, columns) : undefined;
    stokes.solve({ force, velocity: motions }, flows);
    if (force) stokes.residual(flows, force, residuals);
    else stokes.reactions(flows, residuals);
    // xᵢᵀK xⱼ over all unknowns, whose error is the square of an iterative solver's.
    const [viscous, pressure] = [new Float64Array(columns ** 2), new Float64Array(columns ** 2)];
    innerProducts(flows.velocity, residuals.velocity, stokes.size, viscous);
    innerProducts(flows.pressure, residuals.pressure, stokes.pressureSpace.size, pressure);
    const mean = (this.mean = force && meanFlowTerms(stokes, this.bodies, arms, force, flows.velocity));
    const entry = (i: number, j: number): number => {
      let sum = -viscous[i * columns + j] - pressure[i * columns + j];
      for (let k = 0; mean && k < mean.fluxes.length; k += size)
        sum += mean.fluxes[k + i] * mean.gradients[k + j];
      return sum;
    };
    for (let i = 0; i < size; i++)
      for (let j = 0; j < size; j++)
        matrices.resistance.values[i * size + j] = (entry(i, j) + entry(j, i)) / 2;
    invertDense(matrices.resistance, matrices.mobility.values);
    this.pending = undefined;
    this.strains = this.toForces = undefined;
  }

  /** Writes each rigid motion on its surface, and returns the lever arms as fields if the mean flow needs them. */
  private writeMotions(positions: readonly ArrayLike<number>[]): Float64Array[] {
    const { columns, motions } = this;
    const space = this.stokes.velocitySpace;
    const { dimension } = space.mesh;
    const each = freedoms(dimension);
    const arms = Array.from({ length: this.unanchored ? dimension : 0 }, () => new Float64Array(space.size));
    const arm = new Float64Array(dimension);
    this.surfaces.forEach(({ unknowns, shifts }, b) => {
      const points = space.positionsOf(unknowns);
      unknowns.forEach((unknown, k) => {
        for (let a = 0; a < dimension; a++)
          arm[a] = points[k * dimension + a] + shifts[k * dimension + a] - positions[b][a];
        for (let a = 0; a < dimension; a++) {
          if (this.unanchored) arms[a][unknown] = arm[a];
          for (let f = 0; f < each; f++)
            motions[(unknown * dimension + a) * columns + b * each + f] = rigidVelocity(f, arm, a);
        }
      });
    });
    return arms;
  }

  /** The work of a forcing on each flow: xᵀf for a force, and the flow's reaction times a prescribed velocity. */
  private work({ force, velocity }: Forcing): Float64Array {
    this.solve();
    const { stokes, columns } = this;
    const [work, part] = [new Float64Array(columns), new Float64Array(columns)];
    if (force) innerProducts(this.flows.velocity, force, stokes.size, work);
    if (velocity) innerProducts(this.residuals.velocity, velocity, stokes.size, part);
    return work.map((value, j) => value + part[j]);
  }

  /** Takes a block of work on the flows to the forces on bodies that are free to move. */
  private onFreeBodies(work: Float64Array, count: number): Float64Array {
    const { size } = this;
    const gradients = this.mean?.gradients ?? [];
    for (let k = 0; k < gradients.length; k++) {
      const [to, from] = [(k % size) * count, (size + Math.floor(k / size)) * count];
      for (let c = 0; c < count; c++) work[to + c] -= gradients[k] * work[from + c];
    }
    return work.subarray(0, size * count);
  }
}
