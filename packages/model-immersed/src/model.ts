import { FunctionSpace } from "@fluctfem/assembly";
import {
  expectMemory,
  readDomain,
  withCentre,
  type BuildContext,
  type CasePlugin,
  type CaseSystem,
  type Kind,
  type Model,
  type Registry,
} from "@fluctfem/case-file";
import {
  FLUID_NOISES,
  PAIRS,
  buildStokes,
  flowDimension,
  flowFrame,
  flowMemory,
  fluidOf,
  outputOf,
  type FlowFrame,
  type Fluid,
} from "@fluctfem/case-fluid";
import { PARTICLE_SCHEMES, buildForces, judgeSteps } from "@fluctfem/case-particles";
import {
  InputError,
  formatCount,
  formatNumber,
  under,
  type Configuration,
  type ParticleKernel,
  type System,
} from "@fluctfem/core";
import {
  ImmersedFluid,
  KernelCoupling,
  cosineKernel,
  immersedSystem,
  type ImmersedGroup,
} from "@fluctfem/coupling-immersed";
import { lagrange } from "@fluctfem/elements";
import { sumForces } from "@fluctfem/forces";
import { eachReplica } from "@fluctfem/integrators";
import { Walls, periodicBox, type Mesh } from "@fluctfem/mesh";
import { RandomStream } from "@fluctfem/noise";
import type { Stokes } from "@fluctfem/stokes";
import { immersedFrame } from "./frames.js";
import { planGroups } from "./groups.js";
import { immersedMeshes, resolutionWarnings, type ImmersedMeshes } from "./meshes.js";
import { expectInFluid, kernelWidthOf, listedPositions, startOf } from "./particles.js";
import { equilibriumOf, responseOf } from "./response.js";
import { immersedKeys, type ImmersedCase, type ImmersedKeys } from "./schema.js";

const KERNELS: Kind<ParticleKernel> = { key: "kernels", noun: "kernel", method: "profile" };

// About a particle's radius, in kernel widths.
const RADIUS = 1.3;
// With inertia, what a solve leaves of the divergence stays in the flow.
const TOLERANCE = { overdamped: 1e-6, inertial: 1e-10 };

/** Refuses keys that do not go together, and fills in the defaults that need no mesh. */
function completeSettings(settings: ImmersedCase, registry: Registry): void {
  const { time, density, particles, solver } = settings;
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
  if (time)
    time.scheme = density
      ? "midpoint-rfd"
      : registry.find(PARTICLE_SCHEMES, time.scheme ?? "euler-rfd", "time.scheme").name;
  settings.element = registry.find(PAIRS, settings.element, "element").name;
  settings.noise = registry.find(FLUID_NOISES, settings.noise, "noise").name;
  particles.kernel = registry.find(KERNELS, particles.kernel, "particles.kernel").name;
  solver.tolerance ??= TOLERANCE[density ? "inertial" : "overdamped"];
  settings.output = outputOf(settings);
}

interface Placed {
  readonly fluid: Fluid;
  readonly start: Configuration;
  readonly kernel: ParticleKernel;
  readonly width: number;
  readonly meshes: ImmersedMeshes;
  /** The kernels on the root mesh, which tell what lies in the fluid. */
  readonly coarse: KernelCoupling;
  /** Around the start. */
  readonly mesh: Mesh;
}

/** Reads the particles and the domain, and meshes the one around the other. */
function place(settings: ImmersedCase, { registry, host, warn }: BuildContext): Placed {
  const { particles } = settings;
  const listed = listedPositions(particles, host);
  settings.domain = withCentre(settings.domain, listed.slice(0, 1));
  const read = readDomain(settings.domain, host);
  const dimension = flowDimension(settings.domain, read?.mesh);
  const pair = under("element", () => registry.find(PAIRS, settings.element, "element").part(dimension));
  const fluid = fluidOf(settings, pair);
  const start = startOf(particles, listed, dimension);
  const kernel = registry.find(KERNELS, particles.kernel, "particles.kernel").part;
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
  read?.notices.forEach((notice) => warn(notice));
  return { fluid, start, kernel, width, meshes, coarse, mesh };
}

/** Gives each group of a system its frames and its solver. `still` makes a frame of the flow without its thermal part. */
function withFrames(
  system: System<ImmersedGroup>,
  still: (stokes: Stokes, at: Configuration, time: number) => FlowFrame,
): CaseSystem["start"] {
  return (first, count, random) => {
    const group = system.start(first, count, random);
    const { fluid } = group;
    return {
      ...group,
      solver: () => fluid.stokes.solver,
      frame({ particles, time }) {
        const flow = group.flow?.();
        if (!flow) return still(fluid.stokes, eachReplica(particles.particles, count)[0], time);
        const [velocity, pressure] = [flow.velocity, flow.pressure].map((block) =>
          block.filter((_, k) => k % count === 0),
        );
        return flowFrame(fluid.stokes, { velocity, pressure });
      },
    };
  };
}

function build(settings: ImmersedCase, context: BuildContext): CaseSystem {
  const { registry, host, parameters, warn } = context;
  completeSettings(settings, registry);
  const { particles, time, kT, density } = settings;
  const { fluid, start, kernel, width, meshes, coarse, mesh } = context.meshing(() =>
    place(settings, context),
  );
  const [{ root, graded }, { pair }, { dimension }] = [meshes, fluid.options, start];

  const box = periodicBox(root);
  const held = Object.keys(settings.boundaries).filter((name) => settings.boundaries[name].velocity);
  for (const name of held) under(`boundaries.${name}`, () => root.boundary(name));
  const walls = new Walls(root, { inner: held });
  const force = sumForces(
    buildForces(settings, { start, length: width, periods: box.periods, kT, parameters, walls }, registry),
  );
  const equilibrium =
    kT > 0 && !fluid.driven && force.energy
      ? { ...equilibriumOf(start, force, coarse, kT, width), periods: box.periods }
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
  const immersion = { width, kernel, noise: registry.find(FLUID_NOISES, settings.noise, "noise").part };
  const first = new ImmersedFluid(stokes, immersion);
  // A sampler that cannot serve this mesh says so before the run.
  const { description } = under("", () => first.noise, { "": "noise" });
  for (const warning of [...stokes.notices, ...resolutionWarnings(first.coupling, pair, start, width)])
    warn(warning);

  const still = (on: Stokes, at: Configuration, t: number): FlowFrame =>
    immersedFrame(on, immersion, force, at, t);
  const scheme =
    time && !density ? registry.find(PARTICLE_SCHEMES, time.scheme ?? "", "time.scheme").part : undefined;
  const adaptive = settings.mesh.adapt ? graded : undefined;
  const system =
    time &&
    immersedSystem(stokes, {
      ...immersion,
      initial: start,
      step: time.step,
      kT,
      fluid: options,
      force,
      walls,
      scheme,
      density,
      adaptive,
    });
  // A plugin's scheme that needs more than this mobility offers says so now, and not at the first step.
  if (scheme) under("time", () => system?.start(0, 1, new RandomStream(0)));
  const bonds = (settings.bonds as { between: number[] }[] | undefined)?.map(({ between }) => between);
  return {
    mesh,
    memory,
    unknowns: stokes.unknowns,
    particles: {
      particles: {
        start,
        kT,
        box,
        equilibrium,
        bonds,
        inertia: !!density,
        response: responseOf(first, force, start, kT),
      },
    },
    view: {
      flow: true,
      particles: { radius: particles.radius ?? RADIUS * width, start: particles.positions },
    },
    groupSize: () => groupSize,
    start: system
      ? withFrames(system, still)
      : () => ({
          particles: { particles: start },
          processes: [],
          frame: () => still(stokes, start, 0),
          solver: () => stokes.solver,
        }),
    describe: () => [
      [
        "particles",
        `${formatCount(start.positions.length / dimension)}, of kernel width ${formatNumber(width)}`,
      ],
      ["noise", description],
      ...(time ? [["replicas that share a mesh", `${groupSize}`] as const] : []),
    ],
    prepare() {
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
    judge: (counts, steps) => judgeSteps(counts, steps, start, RADIUS * width),
  };
}

/** Particles that a kernel couples to a fluctuating Stokes flow, on a mesh that adapts to them. */
export const immersedModel: Model<ImmersedKeys> = { schema: immersedKeys, holds: ["particles"], build };

/** The model and its kernel. It needs `fluidPlugin` and `particlesPlugin` before it. */
export const immersedPlugin: CasePlugin = {
  kinds: [KERNELS],
  models: { immersed: immersedModel },
  kernels: { cosine: cosineKernel },
};
