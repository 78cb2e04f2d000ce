import { InputError, type Configuration, type Force } from "@fluctfem/core";
import { ImmersedFluid, KernelCoupling, ParticleResponse } from "@fluctfem/coupling-immersed";
import { FunctionSpace } from "@fluctfem/assembly";
import { lagrange } from "@fluctfem/elements";
import type { Equilibrium } from "@fluctfem/integrators";
import { Walls } from "@fluctfem/mesh";
import { readDomain } from "../domain.js";
import { boxOf, buildStokes, flowDimension, flowMemory, fluidOf, outputOf } from "../flow/fluid.js";
import type { StartResponse } from "../flow/measure.js";
import type { ParticleSetup } from "../flow/simulation.js";
import { rowsOf } from "../flow/start-measures.js";
import { formatCount, formatNumber } from "../format.js";
import { expectMemory } from "../limits.js";
import { under } from "../places.js";
import type { Registry } from "../registry.js";
import { withCentre } from "../scene.js";
import { validate } from "../schema/values.js";
import { now, type CaseHost } from "../simulation.js";
import { immersedDynamics } from "./dynamics.js";
import { particleForces } from "./forces.js";
import { forcesAt, immersedFrame, meanFlow } from "./frames.js";
import { planGroups } from "./groups.js";
import { immersedMeshes, resolutionWarnings } from "./meshes.js";
import { expectInFluid, kernelWidthOf, listedPositions, startOf } from "./particles.js";
import { immersedCase, type ImmersedCase } from "./schema.js";

// With inertia, what a solve leaves of the divergence stays in the flow.
const TOLERANCE = { overdamped: 1e-6, inertial: 1e-10 };

function readSettings(data: unknown, registry: Registry): ImmersedCase {
  const given = validate(immersedCase, data);
  const { time, density, particles, solver } = given;
  if (density && !time)
    throw new InputError("inertia shows only in time", {
      place: "density",
      remedy: "Add time, or remove this key.",
    });
  if (density && time?.scheme !== undefined && time.scheme.toLowerCase() !== "midpoint-rfd")
    throw new InputError("with inertia there is only the midpoint step", {
      place: "time.scheme",
      remedy: "Remove this key, or remove density.",
    });
  const scheme = density
    ? "midpoint-rfd"
    : registry.find("particleSchemes", time?.scheme ?? "euler-rfd", "time.scheme").name;
  return {
    ...given,
    element: registry.find("pairs", given.element, "element").name,
    noise: registry.find("fluidNoises", given.noise, "noise").name,
    particles: { ...particles, kernel: registry.find("kernels", particles.kernel, "particles.kernel").name },
    solver: { ...solver, tolerance: solver.tolerance ?? TOLERANCE[density ? "inertial" : "overdamped"] },
    time: time && { ...time, scheme },
    output: outputOf(given),
  };
}

function responseOf(fluid: ImmersedFluid, force: Force, start: Configuration, kT: number): StartResponse {
  let made: ParticleResponse | undefined;
  const response = (): ParticleResponse => (made ??= new ParticleResponse(fluid, start.positions));
  return {
    size: start.positions.length,
    prepare: response,
    noise: { save: () => fluid.noise.save(), restore: (state) => fluid.noise.restore(state) },
    mobility: () => response().mobility,
    result: () => ({
      mobility: rowsOf(response().mobility),
      velocity: [...meanFlow(fluid.stokes, fluid.coupling, forcesAt(force, start, 0), 0).velocity],
    }),
    sample(random, out) {
      response().sample(random, out);
      out.forEach((value, k) => (out[k] = value * Math.sqrt(kT)));
    },
  };
}

/** Particles that do not act on each other all have the law of one. */
function equilibriumOf(
  settings: ImmersedCase,
  start: Configuration,
  force: Force,
  coupling: KernelCoupling,
  length: number,
): Equilibrium {
  const { bonds, angles, pairPotential, kT } = settings;
  const { dimension } = start;
  const alone = bonds.length + angles.length === 0 && pairPotential === undefined;
  const energy = (configuration: Configuration): number => {
    for (let k = 0; k < configuration.positions.length; k += dimension)
      if (!coupling.locate(configuration.positions, k)) return Infinity;
    return force.energy?.(configuration) ?? NaN;
  };
  return {
    start: alone ? { ...start, positions: start.positions.slice(0, dimension) } : start,
    energy,
    kT,
    length,
  };
}

export function immersedSetup(data: unknown, registry: Registry, host: CaseHost): ParticleSetup {
  const settings = readSettings(data, registry);
  const { particles, time, kT, density } = settings;
  const listed = listedPositions(particles, host);
  settings.domain = withCentre(settings.domain, listed.slice(0, 1));

  const started = now();
  const read = readDomain(settings.domain, host);
  const dimension = flowDimension(settings.domain, read?.mesh);
  const pair = under("element", () => registry.find("pairs", settings.element, "element").part(dimension));
  const fluid = fluidOf(settings, pair);
  const start = startOf(particles, listed, dimension);
  const kernel = registry.find("kernels", particles.kernel, "particles.kernel").part;
  const width = kernelWidthOf(particles, kernel, dimension);
  const count = listed.length;
  const meshes = immersedMeshes(settings, read, host, { pair, driven: fluid.driven, width, kernel, count });
  const { root, graded } = meshes;
  settings.mesh = meshes.settings;
  const places = {
    width: `particles.${particles.radius ? "radius" : "kernelWidth"}`,
    kernel: "particles.kernel",
    mesh: "domain",
  };
  const coarse = under(
    "",
    () => new KernelCoupling(new FunctionSpace(root, lagrange(dimension, 1)), { width, kernel }),
    places,
  );
  expectInFluid(particles, start, coarse);
  const mesh = graded ? under("mesh", () => graded.around(start.positions)) : root;
  const meshSeconds = now() - started;

  const box = boxOf(root);
  const held = Object.keys(settings.boundaries).filter((name) => settings.boundaries[name].velocity);
  for (const name of held) under(`boundaries.${name}`, () => root.boundary(name));
  const walls = new Walls(root, { inner: held });
  const force = particleForces(settings, { start, length: width, periods: box.periods, kT }, registry, walls);
  const equilibrium =
    kT > 0 && !fluid.driven && force.energy
      ? { ...equilibriumOf(settings, start, force, coarse, width), periods: box.periods }
      : undefined;
  const { groupSize, solves } = planGroups(
    settings,
    { dimension, width, driven: fluid.driven, equilibrium },
    host.plan,
  );
  const memory = expectMemory(flowMemory(mesh, pair, 8, !!time) + groupSize * meshes.kernelBytes, host);
  const options = { ...fluid.options, solver: { ...settings.solver, solves: Math.max(solves, 1) } };
  const stokes = buildStokes(
    mesh,
    time && !density
      ? options
      : { ...options, solver: { ...settings.solver, solves: start.positions.length + 2 } },
  );
  const immersion = { width, kernel, noise: registry.find("fluidNoises", settings.noise, "noise").part };
  const first = new ImmersedFluid(stokes, immersion);
  // A sampler that cannot serve this mesh says so before the run.
  const { description } = under("", () => first.noise, { "": "noise" });
  const scheme =
    time && !density ? registry.find("particleSchemes", time.scheme ?? "", "time.scheme").part : undefined;
  const adaptive = settings.mesh.adapt ? graded : undefined;
  const parts = { start, force, walls, scheme, immersion, fluid: options, stokes, adaptive, groupSize };
  const dynamics = time && immersedDynamics(settings, time, parts);
  if (scheme) under("time", () => dynamics?.createGroup(0, 1));
  return {
    settings,
    stokes,
    particles: {
      start,
      box,
      equilibrium,
      response: responseOf(first, force, start, kT),
      bonds: settings.bonds.map(({ between }) => between),
      inertia: !!density,
    },
    dynamics,
    meshSeconds,
    memory,
    warnings: [
      ...(read?.notices ?? []),
      ...stokes.notices,
      ...resolutionWarnings(first.coupling, pair, start, width),
    ],
    description: [
      ["particles", `${formatCount(listed.length)}, of kernel width ${formatNumber(width)}`],
      ["noise", description],
      ...(time ? [["replicas that share a mesh", `${groupSize}`] as const] : []),
    ],
    warmUp() {
      if (density) return;
      void stokes.solver;
      // The first draw sets the noise up.
      if (time && kT > 0 && first.noise.withinSolve)
        stokes.solve(
          { noise: { random: { fillNormal: (z) => z.fill(0) }, scale: 0, count: 1 } },
          undefined,
          [],
        );
    },
    frame: () => immersedFrame(stokes, immersion, force, start, 0),
  };
}
