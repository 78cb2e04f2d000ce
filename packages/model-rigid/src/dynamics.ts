import type { BuildContext, CaseSystem } from "@fluctfem/case-file";
import { buildStokes, sizingFor, type Fluid } from "@fluctfem/case-fluid";
import { PARTICLE_SCHEMES, judgeSteps } from "@fluctfem/case-particles";
import { InputError, formatNumber, under, type Configuration, type Force } from "@fluctfem/core";
import { FittedMobility, sceneAt, type FittedMobilityOptions } from "@fluctfem/coupling-rigid";
import { BrownianStepper, brownianSystem } from "@fluctfem/integrators";
import type { Mesh } from "@fluctfem/mesh";
import { rigidFrame } from "./frames.js";
import type { RigidGeometry } from "./geometry.js";
import type { RigidCase } from "./schema.js";
import { CaseTable } from "./table.js";

/** What the rigid model has set up for a case's start. */
export interface RigidStart {
  readonly geometry: RigidGeometry;
  readonly fluid: Fluid;
  /** The first replica's, and the mesh around it. */
  readonly start: Configuration;
  readonly mesh: Mesh;
  readonly force: Force;
  /** The smallest body's. */
  readonly radius: number;
  readonly noise: FittedMobilityOptions["noise"];
}

type Moving = Pick<CaseSystem, "start" | "judge"> & { readonly table: CaseTable | undefined };

/** Moves the bodies, by a table or on a mesh that follows them. Each replica has a mesh of its own. */
export function rigidDynamics(
  settings: RigidCase,
  time: NonNullable<RigidCase["time"]>,
  parts: RigidStart,
  { registry, host }: BuildContext,
): Moving {
  const { geometry, fluid, start, mesh, force, radius, noise } = parts;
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
  const scheme = registry.find(PARTICLE_SCHEMES, time.scheme, "time.scheme").part;
  const system = brownianSystem(
    {
      mobility: (configuration) => table?.mobility() ?? fitted(configuration),
      force,
      kT: settings.kT,
      length: radius,
    },
    {
      ...time,
      name: "bodies",
      scheme,
      initial: (replica) => geometry.start(replica),
      clearance: (configuration) => gaps.least(configuration) - floor,
    },
  );
  // A plugin's scheme that needs more than a rigid body's mobility offers says so now, and not at the first step.
  const idle = (): void => {};
  const offered = { size: 0, moveTo: idle, apply: idle, drawVelocity: idle, drawForce: idle };
  under("time", () => new BrownianStepper({ mobility: offered, kT: settings.kT }, { ...time, scheme }));
  return {
    table,
    start(first, count, random) {
      const group = system.start(first, count, random);
      const onMesh = group.mobility instanceof FittedMobility ? group.mobility : undefined;
      return {
        ...group,
        counts: () => ({ remeshings: onMesh?.remeshings ?? 0 }),
        solver: () => onMesh?.bodies.stokes.solver ?? { name: "mobility table", iterations: 0 },
        frame({ particles: { bodies }, time: at }) {
          // With a table, a mesh is fitted only to show the flow.
          const shown = onMesh ?? fitted(bodies);
          shown.moveTo(bodies);
          return rigidFrame(shown.bodies, force, bodies, at);
        },
      };
    },
    judge(sums, steps) {
      const { counts, warnings } = judgeSteps(sums, steps, start, radius);
      return { counts, warnings: [...(table?.warnings() ?? []), ...warnings] };
    },
  };
}
