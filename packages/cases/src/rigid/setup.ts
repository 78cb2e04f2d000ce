import { InputError, type Configuration, type Force } from "@fluctfem/core";
import { FittedMobility, RigidBodies, sceneAt } from "@fluctfem/coupling-rigid";
import type { Equilibrium } from "@fluctfem/integrators";
import { boundarySize } from "@fluctfem/mesh";
import { boxOf, buildStokes, flowMemory, fluidFrame, fluidOf, outputOf, sizingFor } from "../flow/fluid.js";
import type { ParticleSetup } from "../flow/simulation.js";
import { formatNumber } from "../format.js";
import { expectMemory } from "../limits.js";
import { under } from "../places.js";
import type { Registry } from "../registry.js";
import { withCentre } from "../scene.js";
import { validate } from "../schema/values.js";
import { now, type CaseHost } from "../simulation.js";
import { middleOf } from "./bodies.js";
import { rigidDynamics } from "./dynamics.js";
import { bodyForces } from "./forces.js";
import { rigidFrame } from "./frames.js";
import { RigidGeometry } from "./geometry.js";
import { rigidResponse } from "./response.js";
import { rigidCase, type RigidCase } from "./schema.js";
import { CaseTable, noiseOf } from "./table.js";

// The resistance's error is the square of the solver's. The force of a driven flow has no such help.
const TOLERANCE = { still: 1e-5, driven: 1e-8 };

function readSettings(data: unknown, registry: Registry): RigidCase {
  const given = validate(rigidCase, data);
  const { bodies, time, domain } = given;
  const idle = (["potential", "pairPotential", "pairCutoff", "forces", "time"] as const).find(
    (key) => bodies.length === 0 && given[key] !== undefined,
  );
  if (idle)
    throw new InputError("there is no body for it", {
      place: idle,
      remedy: "Add bodies, or remove this key.",
    });
  return {
    ...given,
    domain: withCentre(domain, bodies.map(middleOf)),
    element: registry.find("pairs", given.element, "element").name,
    time: time && { ...time, scheme: registry.find("particleSchemes", time.scheme, "time.scheme").name },
    noise: noiseOf(given),
    output: outputOf(given),
  };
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

export function rigidSetup(data: unknown, registry: Registry, host: CaseHost): ParticleSetup {
  const settings = readSettings(data, registry);
  const started = now();
  const geometry = new RigidGeometry(settings, host);
  const { dimension, names } = geometry;
  const pair = under("element", () => registry.find("pairs", settings.element, "element").part(dimension));
  const fluid = fluidOf(settings, pair);
  const start = geometry.start(0);
  const mesh = geometry.firstMesh(start, fluid);
  const meshSeconds = now() - started;

  settings.solver.tolerance ??= TOLERANCE[fluid.driven ? "driven" : "still"];
  const columns = Math.max(1, names.length * (dimension === 2 ? 3 : 6));
  const memory = expectMemory(flowMemory(mesh, pair, columns, settings.solver.method === "direct"), host);
  const stokes = buildStokes(mesh, {
    ...fluid.options,
    solver: { ...settings.solver, solves: columns + +fluid.driven },
  });
  const warnings = [...geometry.notices, ...stokes.notices];
  if (dimension === 3 && pair.velocity.order === 1 && settings.mesh.size === undefined && !geometry.ownMesh())
    warnings.push(`In 3D the default mesh leaves ${pair.name} about 5% too stiff. For 1%, use taylor-hood.`);
  const common = { settings, stokes, meshSeconds, memory, warnings };
  if (names.length === 0) return { ...common, description: [], ...fluidFrame(stokes) };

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
  const box = boxOf(mesh);
  const force = bodyForces(
    settings,
    { start, length: radius, periods: box.periods, kT: settings.kT },
    registry,
  );
  const atRest = settings.kT > 0 && !fluid.driven && force.energy;
  const still: ParticleSetup = {
    ...common,
    particles: {
      start,
      box,
      response: rigidResponse(bodies, force, start, settings),
      equilibrium: atRest
        ? { ...equilibriumOf(settings, start, force, geometry, radius), periods: box.periods }
        : undefined,
    },
    description: [["bodies", names.join(", ")]],
    warmUp: () => bodies.resistance,
    frame: () => rigidFrame(bodies, force, start, 0),
  };
  const { time, noise } = settings;
  if (!time) return still;

  const { scene, gaps, floor } = geometry.shapes;
  time.contactGap = floor;
  if (!(gaps.least(start) > floor)) {
    throw new InputError(
      `it starts ${formatNumber(gaps.least(start), 3)} from a wall or a body, which counts as contact`,
      {
        place: `bodies.${gaps.gaps.findIndex((gap) => !(gap > floor))}`,
        remedy: `Move it, or lower time.contactGap from ${formatNumber(floor, 3)}.`,
      },
    );
  }
  const mesher = geometry.mesher(sizingFor(fluid));
  const table =
    settings.mobility === "tabulated"
      ? new CaseTable(settings, { scene, fluid, mesher, contactGap: floor }, host)
      : undefined;
  if (table) settings.table = { ...settings.table, tolerance: table.fingerprint.tolerance };
  // A file that cannot be meshed again, or loses a boundary in that, is refused now and not in mid-run.
  if (geometry.ownMesh()) buildStokes(mesher(scene), fluid.options);
  const fitted = (configuration: Configuration): FittedMobility => {
    const atStart = (["positions", "orientations"] as const).every((key) =>
      configuration[key].every((x, k) => x === start[key][k]),
    );
    const options = {
      fluid: { ...fluid.options, solver: settings.solver },
      mesher,
      mesh: atStart ? mesh : undefined,
      noise,
    };
    return new FittedMobility(sceneAt(scene, configuration), options);
  };
  const dynamics = rigidDynamics(settings, time, {
    scheme: registry.find("particleSchemes", time.scheme, "time.scheme").part,
    force,
    radius,
    clearance: (configuration) => gaps.least(configuration) - floor,
    start: (replica) => geometry.start(replica),
    fitted,
    table,
  });
  return {
    ...still,
    dynamics,
    table,
    warmUp: () => {},
  };
}
