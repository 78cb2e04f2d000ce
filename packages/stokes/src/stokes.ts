import { StrainOperator, type FunctionSpace } from "@fluctfem/assembly";
import { BubbleRoot } from "@fluctfem/assembly/internal";
import { InputError, columnCount, expectLength, type ElementPair, type NoiseSource } from "@fluctfem/core";
import { taylorHood } from "@fluctfem/elements";
import {
  saddlePointSolver,
  type SaddlePointOptions,
  type SaddlePointSolver,
  type SaddlePointSystem,
} from "@fluctfem/linalg";
import { periodsOf, type Mesh } from "@fluctfem/mesh";
import { stressNoise } from "@fluctfem/noise";
import { CondensedNoise, type NoiseTerm } from "./condensed-noise.js";
import { FlowConditions, type FlowBoundary, type VectorField } from "./conditions.js";
import { FloatingModes } from "./floating.js";
import { FlowLayout, type Flow } from "./layout.js";
import { FlowMatrices } from "./matrices.js";
import { FluidPieces } from "./pieces.js";
import { preconditioning } from "./preconditioning.js";

// With more than this share of the cells, a partial solve saves nothing.
const FEW = 0.25;

export interface StokesOptions {
  readonly viscosity: number;
  /** Default: Taylor–Hood. */
  readonly pair?: ElementPair;
  /** By name or number. Any other outer facet that is not periodic is a wall without slip. */
  readonly boundaries?: Readonly<Record<string, FlowBoundary>>;
  /** A force for each volume of fluid. */
  readonly bodyForce?: VectorField;
  /** Adds this many times ∫ u·v to the viscous form, as an implicit step in time does. Default 0. */
  readonly inertia?: number;
  /** Promises that those functions ignore time. */
  readonly steady?: boolean;
  readonly solver?: SaddlePointOptions;
}

/** What drives a flow, as blocks laid out like its velocity. One that is left out is zero. */
export interface Forcing {
  /** Nodal forces, ∫ f φᵢ. */
  readonly force?: Float64Array;
  /** Read at the fixed unknowns only. */
  readonly velocity?: Float64Array;
}

export interface Load extends Forcing {
  /** Promises that the force is zero outside the cells that `solve` is given. */
  readonly confined?: boolean;
  /** The fluctuating stress, where `drawsNoise` allows it. */
  readonly noise?: NoiseTerm;
}

/** Writes the given velocity, or zero, in the rows of fixed nodes, a run of them at a time. */
function prescribe(
  fixed: Uint8Array,
  width: number,
  velocity: Float64Array | undefined,
  packed: Float64Array,
): void {
  for (let first = 0, end: number; first < fixed.length; first = end + 1) {
    for (end = first; end < fixed.length && fixed[end];) end++;
    if (velocity) for (let k = first * width; k < end * width; k++) packed[k] = velocity[k];
    else if (end > first) packed.fill(0, first * width, end * width);
  }
}

/**
 * Incompressible flow without inertia: ∇·(2η ε(u)) − ∇p + f = 0, ∇·u = 0. Where the fluid is enclosed its mean
 * pressure is zero. Where nothing holds it, so are its mean velocity and rotation.
 */
export class Stokes {
  readonly viscosity: number;
  /** The length of a velocity. */
  readonly size: number;
  /** Velocities and pressures, fixed and condensed ones included. */
  readonly unknowns: number;
  /** For each unknown of the velocity's space, whether it is prescribed. */
  readonly fixed: Uint8Array;
  /** Whether any given velocity, traction or body force is not zero. */
  readonly driven: boolean;
  readonly strain: StrainOperator;
  /** What the user should know about the conditions. */
  readonly notices: string[];
  /** Whether `solve` takes `noise`, as it does for MINI without inertia. That is quicker than a force from `noise(kT)`. */
  readonly drawsNoise: boolean;
  private readonly layout: FlowLayout;
  private readonly conditions: FlowConditions;
  private readonly pieces: FluidPieces;
  private readonly floating: FloatingModes;
  private built: FlowMatrices | undefined;
  private condensedNoise: CondensedNoise | undefined;
  private readonly options: SaddlePointOptions;
  private readonly steady: boolean;
  private readonly inertia: number;
  private spaces: FunctionSpace[];
  private prepared: { readonly solver: SaddlePointSolver; readonly system: SaddlePointSystem } | undefined;
  private stale = false;
  private lastForcing: Forcing & { readonly time?: number } = {};
  private readonly scratch: Float64Array[] = [];

  constructor(mesh: Mesh, options: StokesOptions) {
    const { viscosity, pair = taylorHood(mesh.dimension), boundaries = {}, bodyForce, solver = {} } = options;
    // A vector would have to be turned across any other link.
    periodsOf(mesh);
    const layout = (this.layout = new FlowLayout(mesh, pair));
    this.spaces = [layout.velocitySpace, layout.pressureSpace];
    this.steady = options.steady ?? false;
    this.inertia = options.inertia ?? 0;
    if (!(this.inertia >= 0 && this.inertia < Infinity))
      throw new InputError(`expected zero or more, got ${this.inertia}`, { place: "inertia" });
    this.viscosity = viscosity;
    this.size = layout.velocitySpace.size * mesh.dimension;
    this.unknowns = layout.size;
    this.options = solver;
    this.drawsNoise = this.inertia === 0 && BubbleRoot.serves(pair.velocity, pair.pressure);
    this.conditions = new FlowConditions(layout.velocitySpace, boundaries, bodyForce);
    this.fixed = this.conditions.fixed;
    this.driven = this.conditions.moving.length + this.conditions.loads.length > 0;
    this.pieces = new FluidPieces(layout, this.conditions);
    this.notices = this.pieces.checkInflow(layout.velocitySpace, 0);
    this.floating = new FloatingModes(layout, this.pieces);
    if (this.pieces.floating.size > 0 && this.conditions.loads.length > 0)
      this.notices.push("No wall holds the fluid, so any net force on it is balanced by a uniform one.");
    this.strain = new StrainOperator(layout.velocitySpace, {
      viscosity,
      pressure: layout.modes?.element ?? pair.pressure,
    });
  }

  get velocitySpace(): FunctionSpace {
    return this.spaces[0];
  }

  get pressureSpace(): FunctionSpace {
    return this.spaces[1];
  }

  /** The linear solver. The matrices are assembled, and it is set up, on first use. */
  get solver(): SaddlePointSolver {
    if (!this.prepared) {
      const system = this.system();
      this.prepared = { system, solver: saddlePointSolver(system, this.options) };
    } else if (this.stale)
      this.prepared.solver.update({ ...this.prepared.system, ...this.matrices.assemble(this.velocitySpace) });
    this.stale = false;
    return this.prepared.solver;
  }

  /** The solver's `plans`, without setting it up. */
  get solverPlans(): number {
    return this.prepared?.solver.plans ?? 0;
  }

  /**
   * Follows a mesh that this one's `moved` gave, on which boundaries with a given velocity are where they were. The
   * solver keeps its analysis, and the pressure's mean keeps the first mesh's weights.
   */
  moveTo(mesh: Mesh): void {
    if (this.floating.modes.length > 0)
      throw new InputError("a fluid that nothing holds has no boundary to follow", { place: "mesh" });
    this.spaces = this.spaces.map((space) => space.on(mesh));
    this.strain.moveTo(mesh);
    this.stale = true;
    this.condensedNoise = undefined;
    if (this.conditions.loads.length > 0) this.lastForcing = { ...this.lastForcing, force: undefined };
  }

  /** The boundary conditions and the body force at a time. The arrays may be handed out again: do not change them. */
  forcing(time = 0): Required<Forcing> {
    const { conditions, velocitySpace, lastForcing } = this;
    const at = this.steady || !this.driven ? 0 : time;
    const known = at === lastForcing.time ? lastForcing : {};
    if (at !== 0 && !known.velocity) this.pieces.checkInflow(velocitySpace, at);
    const { force = conditions.force(velocitySpace, at), velocity = conditions.velocity(velocitySpace, at) } =
      known;
    this.lastForcing = { time: at, force, velocity };
    return { force, velocity };
  }

  /** The nodal forces of the fluctuating stress, for each root of time. */
  noise(kT: number): NoiseSource {
    return stressNoise(this.strain, kT);
  }

  /** A flow at rest, with room for this many columns. */
  createFlow(columns = 1): Flow {
    return {
      velocity: new Float64Array(this.size * columns),
      pressure: new Float64Array(this.pressureSpace.size * columns),
    };
  }

  /**
   * The flow for each column of the forcing, which is by default that of the options. Given `cells`, each listed once,
   * only the velocity at their nodes is sure to be written, which is quicker if they are few.
   */
  solve(
    { force, velocity, confined, noise }: Load = this.forcing(),
    out?: Flow,
    cells?: ArrayLike<number>,
  ): Flow {
    const { layout, solver, fixed, floating } = this;
    const { mesh } = layout.velocitySpace;
    const columns = columnCount(force ?? velocity ?? out?.velocity ?? { length: this.size }, this.size);
    const flow = this.checked(out ?? this.createFlow(columns), columns);
    let balanced = force;
    if (force && floating.modes.length > 0) {
      (balanced = flow.velocity).set(force);
      floating.balance(balanced, columns);
    }
    const few = cells && floating.modes.length === 0 && cells.length < FEW * mesh.cellCount;
    const near = few ? { cells, nodes: layout.nodesOf(cells) } : undefined;
    const packed = this.reducedLoad(balanced, columns, noise, confined ? near : undefined);
    if (velocity) expectLength(velocity, this.size * columns, "velocity");
    prescribe(fixed.subarray(0, layout.nodes.size), mesh.dimension * columns, velocity, packed);
    const kept = packed.subarray(0, layout.keptSize * columns);
    if (near) {
      solver.solve(kept, kept, layout.keptRowsOf(near.cells, near.nodes));
      this.matrices.condensation?.recover(packed, columns, cells);
      layout.copyNodes("unpack", near.nodes, flow.velocity, packed);
      return flow;
    }
    solver.solve(kept, kept);
    this.matrices.condensation?.recover(packed, columns);
    layout.unpackVelocity(packed, flow.velocity, columns);
    layout.unpackPressure(packed, flow.pressure, columns);
    floating.removeMotion(flow.velocity, columns);
    return flow;
  }

  /**
   * What is left of the equations by a flow that `solve` gave for this force. At the fixed unknowns that is the
   * fluid's force on the boundary; elsewhere it is the solver's error.
   */
  residual(flow: Flow, force?: Float64Array, out?: Flow): Flow {
    return this.leftOver("multiply", flow, force, out);
  }

  /** `residual` for a flow that only given velocities drive. It is quicker, as it may leave out rounding error. */
  reactions(flow: Flow, out?: Flow): Flow {
    return this.leftOver("reactions", flow, undefined, out);
  }

  private leftOver(way: "multiply" | "reactions", flow: Flow, force?: Float64Array, out?: Flow): Flow {
    const { layout, solver } = this;
    const columns = columnCount(flow.velocity, this.size);
    const result = this.checked(out ?? this.createFlow(columns), columns);
    const load = this.reducedLoad(force, columns);
    const packed = this.block(1, layout.size * columns);
    const product = this.block(2, layout.keptSize * columns);
    layout.packVelocity(flow.velocity, packed, columns);
    layout.packPressure(this.checked(flow, columns).pressure, packed, columns);
    solver[way](packed.subarray(0, product.length), product);
    for (let k = 0; k < product.length; k++) load[k] -= product[k];
    load.fill(0, product.length);
    layout.unpackVelocity(load, result.velocity, columns);
    layout.spreadPressure(load, result.pressure, columns);
    return result;
  }

  private get matrices(): FlowMatrices {
    return (this.built ??= new FlowMatrices(this.layout, this.strain, this.inertia));
  }

  private system(): SaddlePointSystem {
    const { layout } = this;
    const parts = preconditioning(layout, this.viscosity);
    const shared = layout.nodes.size * layout.velocitySpace.mesh.dimension;
    // Any gauge will do for the solver, since `solve` sets its own afterwards.
    const motions = (this.inertia > 0 ? [] : this.floating.modes).map((mode) => {
      const vector = new Float64Array(layout.keptSize);
      vector.set(mode.vector.subarray(0, shared));
      const volumeAt = (k: number): number =>
        parts.nodeVolumes[Math.floor((k * layout.nodes.size) / shared)] ?? 0;
      return { vector, weights: vector.map((value, k) => value * volumeAt(k)) };
    });
    return {
      ...this.matrices.assemble(this.velocitySpace),
      ...parts,
      fixed: this.fixed.subarray(0, layout.nodes.size),
      nullSpace: [...this.pieces.pressureConstants(parts.pressureMass), ...motions],
    };
  }

  /** With `near`, the force is read only there, and the other cells' interior rows are left as they are. */
  private reducedLoad(
    force: Float64Array | undefined,
    columns: number,
    noise?: NoiseTerm,
    near?: { readonly cells: ArrayLike<number>; readonly nodes: Int32Array },
  ): Float64Array {
    const { layout } = this;
    const { condensation } = this.matrices;
    const packed = condensation?.workspace(layout.size * columns) ?? this.block(0, layout.size * columns);
    if (!force) packed.fill(0);
    else {
      expectLength(force, this.size * columns, "force");
      packed.fill(0, force.length + layout.pressures.size * columns);
      packed.fill(
        0,
        near ? 0 : (layout.keptSize - layout.pressures.size) * columns,
        layout.keptSize * columns,
      );
      if (near) layout.copyNodes("pack", near.nodes, force, packed);
      else layout.packVelocity(force, packed, columns);
    }
    if (noise) {
      if (!condensation || !this.drawsNoise)
        throw new InputError("this flow cannot draw it", { place: "noise", remedy: "Give it as a force." });
      if (!(Number.isInteger(noise.count) && noise.count > 0 && noise.count <= columns))
        throw new InputError(`expected 1 to ${columns}, got ${noise.count}`, { place: "noise.count" });
      this.condensedNoise ??= new CondensedNoise(layout, this.velocitySpace, this.strain, this.viscosity);
      this.condensedNoise.reduce(condensation, packed, noise, near?.cells);
    } else if (force) condensation?.reduce(packed, columns, near?.cells);
    return packed;
  }

  private checked(flow: Flow, columns: number): Flow {
    expectLength(flow.velocity, this.size * columns, "velocity");
    expectLength(flow.pressure, this.pressureSpace.size * columns, "pressure");
    return flow;
  }

  private block(slot: number, length: number): Float64Array {
    if (!(this.scratch[slot]?.length >= length)) this.scratch[slot] = new Float64Array(length);
    return this.scratch[slot].subarray(0, length);
  }
}
