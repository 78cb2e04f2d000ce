import type { Configuration, Mobility, NormalSource, Restorable } from "@fluctfem/core";
import { choleskyDense } from "@fluctfem/linalg";
import { boundarySize, type Mesh } from "@fluctfem/mesh";
import { fitMesh, type Scene } from "@fluctfem/meshing";
import { Stokes, type FluidNoise, type StokesOptions } from "@fluctfem/stokes";
import { multiply } from "./dense.js";
import { Distortion } from "./distortion.js";
import { BodyGaps } from "./gaps.js";
import { MovingMesh } from "./moving-mesh.js";
import { bodiesOf, configurationOf, posesOf, sceneAt } from "./poses.js";
import { RigidBodies } from "./rigid-bodies.js";
import { freedoms } from "./surfaces.js";

export interface FittedMobilityOptions {
  readonly fluid: StokesOptions;
  /** Meshes the scene, at the start and whenever the mesh is rebuilt. The default, `fitMesh`, is for 2D. */
  readonly mesher?: (scene: Scene) => Mesh;
  /** A mesh of the scene as it is given, to start with. */
  readonly mesh?: Mesh;
  /** The Brownian force comes from the fluid's stress (the default), from a factor of the resistance, or from any fluid noise. */
  readonly noise?: "stress" | "resistance" | FluidNoise;
}

// The mesh is rebuilt when a cell has changed by the first factor. Within a step the second is allowed, since a
// new mesh changes the mobility by its discretisation error, which the scheme would take for a gradient.
const [MOST_DISTORTION, MOST_IN_TRIAL] = [4, 12];
// A gap counts as narrow below this many of the body's mean edges, and is then meshed again when it has halved.
const NARROW = 5;
// A mesh is also rebuilt once its solver has made this many plans, so that there are few to replay.
const MOST_PLANS = 12;

/** Where the bodies are, and whether the mesh has been moved since it was made. */
type Stop = {
  readonly positions: Float64Array;
  readonly orientations: Float64Array;
  readonly displaced: boolean;
};

export type FittedMobilityState = {
  readonly remeshings: number;
  /** Where the mesh was made, then each stop at which its solver made a plan, and last where it is. */
  readonly stops: readonly Stop[];
};

/** One mesh, from its making to its rebuilding. */
interface Fit {
  readonly moving: MovingMesh;
  readonly distortion: Distortion;
  readonly bodies: RigidBodies;
  /** For each body, the gap below which this mesh does not resolve it. */
  readonly leastGaps: Float64Array;
  readonly stops: Stop[];
  plans: number;
  displaced: boolean;
}

const same = (a: Float64Array, b: Float64Array): boolean => a.every((value, k) => value === b[k]);

/** The mobility of a scene's bodies from the flow around them, solved on a mesh that follows them. */
export class FittedMobility implements Mobility, Restorable<FittedMobilityState> {
  readonly size: number;
  /** How often the mesh has been rebuilt. */
  remeshings = 0;
  private readonly gaps: BodyGaps;
  private readonly current: Configuration;
  private readonly force: Float64Array;
  private readonly zero: Float64Array;
  private fit: Fit;
  private distorted = 1;
  private normals = new Float64Array(0);

  constructor(
    private readonly scene: Scene,
    private readonly options: FittedMobilityOptions,
  ) {
    this.current = configurationOf(scene);
    this.size = bodiesOf(scene).length * freedoms(this.current.dimension);
    [this.force, this.zero] = [new Float64Array(this.size), new Float64Array(this.size)];
    this.gaps = new BodyGaps(scene);
    this.fit = this.fitTo(scene, options.mesh);
  }

  /** The bodies and their flow, at the configuration last moved to. */
  get bodies(): RigidBodies {
    return this.fit.bodies;
  }

  moveTo(configuration: Configuration, trial = false): void {
    const { current, fit } = this;
    this.notePlans();
    const moved =
      !same(configuration.positions, current.positions) ||
      !same(configuration.orientations, current.orientations);
    current.positions.set(configuration.positions);
    current.orientations.set(configuration.orientations);
    const mesh = moved ? fit.moving.at(current) : undefined;
    if (mesh) this.distorted = fit.distortion.of(mesh);
    this.gaps.least(current);
    const unresolved = this.gaps.gaps.some((gap, b) => gap < fit.leastGaps[b] / (trial ? 3 : 1));
    const worn = !trial && fit.stops.length > MOST_PLANS;
    if (unresolved || worn || this.distorted > (trial ? MOST_IN_TRIAL : MOST_DISTORTION)) {
      this.fit = this.fitTo(sceneAt(this.scene, current));
      this.distorted = 1;
      this.remeshings++;
    } else if (mesh) this.follow(mesh);
  }

  /** A few configurations, from which `restore` makes the same mesh and solver again, to the last bit. */
  save(): FittedMobilityState {
    this.notePlans();
    return { remeshings: this.remeshings, stops: [...this.fit.stops, this.stop(this.fit.displaced)] };
  }

  /** Takes the state of a mobility that was made from the same scene and options. */
  restore({ remeshings, stops }: FittedMobilityState): void {
    const { current, scene } = this;
    stops.forEach(({ positions, orientations, displaced }, k) => {
      current.positions.set(positions);
      current.orientations.set(orientations);
      if (k === 0)
        this.fit =
          remeshings > 0 ? this.fitTo(sceneAt(scene, current)) : this.fitTo(scene, this.options.mesh);
      const mesh = displaced ? this.fit.moving.at(current) : undefined;
      this.distorted = mesh ? this.fit.distortion.of(mesh) : 1;
      if (mesh) this.follow(mesh);
      if (k === 0 || k === stops.length - 1) return;
      void this.bodies.resistance;
      this.notePlans();
    });
    this.remeshings = remeshings;
  }

  apply(force: Float64Array, out: Float64Array): void {
    multiply(this.bodies.mobility, force, out);
  }

  addFlow(time: number, out: Float64Array): void {
    const { bodies } = this;
    if (!bodies.stokes.driven) return;
    bodies.velocity(this.zero, bodies.stokes.forcing(time)).forEach((value, i) => (out[i] += value));
  }

  drawForce(random: NormalSource, out: Float64Array): void {
    const { bodies } = this;
    const { stokes } = bodies;
    if (typeof this.options.noise === "function") {
      // A sampler belongs to one position of the mesh, so each step has a new one.
      const load = new Float64Array(stokes.size);
      this.options.noise(stokes).draw(random, load);
      return bodies.forcesOfLoad(load, out);
    }
    const noise = this.options.noise === "resistance" ? undefined : bodies.noise(1 / 2);
    const count = noise?.normals ?? this.size;
    if (this.normals.length !== count) this.normals = new Float64Array(count);
    random.fillNormal(this.normals);
    if (noise) noise.apply(this.normals, out, out);
    else multiply(choleskyDense(bodies.resistance), this.normals, out);
  }

  drawVelocity(random: NormalSource, out: Float64Array): void {
    this.drawForce(random, this.force);
    this.apply(this.force, out);
  }

  private stop(displaced: boolean): Stop {
    const { positions, orientations } = this.current;
    return { positions: positions.slice(), orientations: orientations.slice(), displaced };
  }

  private notePlans(): void {
    const { fit } = this;
    if (fit.bodies.stokes.solverPlans > fit.plans) fit.stops.push(this.stop(fit.displaced));
    fit.plans = fit.bodies.stokes.solverPlans;
  }

  private follow(mesh: Mesh): void {
    const { fit } = this;
    fit.bodies.stokes.moveTo(mesh);
    fit.bodies.moveTo(posesOf(this.current).map(({ position }) => position));
    fit.displaced = true;
  }

  private fitTo(scene: Scene, given?: Mesh): Fit {
    const { fluid, mesher = fitMesh } = this.options;
    const mesh = given ?? mesher(scene);
    const { dimension } = mesh;
    const solids = bodiesOf(scene);
    // The solver is chosen for a mesh that lasts some dozens of steps.
    const stokes = new Stokes(mesh, {
      ...fluid,
      solver: { updates: 50, solves: 50 * this.size, ...fluid.solver },
    });
    this.gaps.least(configurationOf(scene));
    const leastGaps = this.gaps.gaps.map((gap, b) => {
      const facets = mesh.boundary(solids[b].name).facets.length / dimension;
      const edge = ((boundarySize(mesh, solids[b].name) * (dimension - 1)) / facets) ** (1 / (dimension - 1));
      return Math.min(gap, 2 * NARROW * edge) / 2;
    });
    return {
      moving: new MovingMesh(mesh, scene),
      distortion: new Distortion(mesh),
      bodies: new RigidBodies(
        stokes,
        solids.map(({ name, position }) => ({ boundary: name, position })),
      ),
      leastGaps,
      stops: [this.stop(false)],
      plans: 0,
      displaced: false,
    };
  }
}
