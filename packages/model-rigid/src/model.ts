import {
  expectMemory,
  withCentre,
  type BuildContext,
  type CasePlugin,
  type CaseSystem,
  type Model,
  type Registry,
} from "@fluctfem/case-file";
import {
  FLUID_NOISES,
  PAIRS,
  buildStokes,
  flowFrame,
  flowMemory,
  fluidOf,
  outputOf,
} from "@fluctfem/case-fluid";
import { PARTICLE_SCHEMES, forceKeys } from "@fluctfem/case-particles";
import { InputError, under, type Configuration, type Force } from "@fluctfem/core";
import { RigidBodies } from "@fluctfem/coupling-rigid";
import type { Equilibrium } from "@fluctfem/integrators";
import { boundarySize, periodicBox } from "@fluctfem/mesh";
import type { Flow, Stokes } from "@fluctfem/stokes";
import type { z } from "zod";
import { middleOf } from "./bodies.js";
import { rigidDynamics } from "./dynamics.js";
import { bodyForces } from "./forces.js";
import { rigidFrame } from "./frames.js";
import { RigidGeometry } from "./geometry.js";
import { rigidResponse } from "./response.js";
import { OWN_NOISES, rigidKeys, type RigidCase, type RigidKeys } from "./schema.js";
import { noiseOf } from "./table.js";

// The resistance's error is the square of the solver's. The force of a driven flow has no such help.
const TOLERANCE = { still: 1e-5, driven: 1e-8 };

/** Refuses keys that do not go together, and fills in the defaults that need no mesh. */
function completeSettings(settings: RigidCase, registry: Registry): void {
  const { bodies, time, domain } = settings;
  const forces = Object.entries(forceKeys(registry, true)).filter(
    ([key, schema]) =>
      JSON.stringify(settings[key]) !== JSON.stringify((schema as z.ZodType).safeParse(undefined).data),
  );
  const [idle] = bodies.length > 0 ? [] : [...forces.map(([key]) => key), ...(time ? ["time"] : [])];
  if (idle)
    throw new InputError("there is no body for it", {
      place: idle,
      remedy: "Add bodies, or remove this key.",
    });
  settings.domain = withCentre(domain, bodies.map(middleOf));
  settings.element = registry.find(PAIRS, settings.element, "element").name;
  if (time) time.scheme = registry.find(PARTICLE_SCHEMES, time.scheme, "time.scheme").name;
  settings.noise = noiseOf(settings);
  settings.output = outputOf(settings);
}

function equilibriumOf(
  { kT }: RigidCase,
  start: Configuration,
  force: Force,
  geometry: RigidGeometry,
  length: number,
): Equilibrium {
  const energy = (configuration: Configuration): number => {
    const { gaps, floor } = geometry.shapes;
    return gaps.least(configuration) > floor ? (force.energy?.(configuration) ?? NaN) : Infinity;
  };
  return { start, energy, kT, length };
}

/** The system of a case with no bodies: one solve. */
function fluidAlone(stokes: Stokes): Pick<CaseSystem, "particles" | "prepare" | "start"> {
  let flow: Flow | undefined;
  const solved = (): Flow => (flow ??= stokes.solve());
  return {
    particles: {},
    prepare: solved,
    start: () => ({ processes: [], frame: () => flowFrame(stokes, solved()), solver: () => stokes.solver }),
  };
}

function build(settings: RigidCase, context: BuildContext): CaseSystem {
  const { registry, host, parameters, meshing, warn } = context;
  completeSettings(settings, registry);
  const geometry = meshing(() => new RigidGeometry(settings, host));
  const { dimension, names } = geometry;
  const pair = under("element", () => registry.find(PAIRS, settings.element, "element").part(dimension));
  const fluid = fluidOf(settings, pair);
  const start = geometry.start(0);
  const mesh = meshing(() => geometry.firstMesh(start, fluid));

  settings.solver.tolerance ??= TOLERANCE[fluid.driven ? "driven" : "still"];
  const columns = Math.max(1, names.length * (dimension === 2 ? 3 : 6));
  const memory = expectMemory(flowMemory(mesh, pair, columns, settings.solver.method === "direct"), host);
  const stokes = buildStokes(mesh, {
    ...fluid.options,
    solver: { ...settings.solver, solves: columns + +fluid.driven },
  });
  for (const notice of [...geometry.notices, ...stokes.notices]) warn(notice);
  if (dimension === 3 && pair.velocity.order === 1 && settings.mesh.size === undefined && !geometry.ownMesh())
    warn(`In 3D the default mesh leaves ${pair.name} about 5% too stiff. For 1%, use taylor-hood.`);
  const common = { mesh, memory, unknowns: stokes.unknowns, view: { flow: true, bodies: names } };
  if (names.length === 0) return { ...common, ...fluidAlone(stokes) };

  const bodies = new RigidBodies(
    stokes,
    names.map((boundary, b) => ({
      boundary,
      position: start.positions.subarray(b * dimension, (b + 1) * dimension),
    })),
  );
  const radius = Math.min(
    ...names.map(
      (name) => (boundarySize(mesh, name) / (2 * (dimension - 1) * Math.PI)) ** (1 / (dimension - 1)),
    ),
  );
  const { kT, time } = settings;
  const box = periodicBox(mesh);
  const force = bodyForces(
    settings,
    { start, length: radius, periods: box.periods, kT, parameters },
    registry,
  );
  const noise =
    OWN_NOISES.find((name) => name === settings.noise) ??
    registry.find(FLUID_NOISES, settings.noise ?? "", "noise").part;
  const equilibrium =
    kT > 0 && !fluid.driven && force.energy
      ? { ...equilibriumOf(settings, start, force, geometry, radius), periods: box.periods }
      : undefined;
  const particles = {
    bodies: { start, kT, box, equilibrium, response: rigidResponse(bodies, force, start, kT, noise) },
  };
  const moving =
    time && rigidDynamics(settings, time, { geometry, fluid, start, mesh, force, radius, noise }, context);
  const still: Pick<CaseSystem, "prepare" | "start"> = {
    prepare: () => bodies.resistance,
    start: () => ({
      particles: { bodies: start },
      processes: [],
      frame: () => rigidFrame(bodies, force, start, 0),
      solver: () => stokes.solver,
    }),
  };
  return {
    ...common,
    ...(moving ?? still),
    particles,
    describe: () => [["bodies", names.join(", ")], ...(moving?.table ? [moving.table.describe()] : [])],
  };
}

/** Rigid bodies in a fluctuating Stokes flow, on a mesh that is fitted to them. */
export const rigidModel: Model<RigidKeys> = { schema: rigidKeys, holds: ["particles"], build };

/** The model. It needs `fluidPlugin` and `particlesPlugin` before it. */
export const rigidPlugin: CasePlugin = { models: { rigid: rigidModel } };
