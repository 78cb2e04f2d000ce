import { InputError, type Configuration, type Force } from "@fluctfem/core";
import { RigidBodies } from "@fluctfem/coupling-rigid";
import { choleskyDense, denseOperator } from "@fluctfem/linalg";
import { boundarySize } from "@fluctfem/mesh";
import type { PointFields } from "@fluctfem/mesh-io";
import type { Stokes } from "@fluctfem/stokes";
import { buildStokes, flowFields, flowMemory, fluidOf, shownNodes, sizingFor } from "../flow/fluid.js";
import type { StartResponse } from "../flow/measure.js";
import type { ParticleSetup } from "../flow/simulation.js";
import { rowsOf } from "../flow/start-measures.js";
import { expectMemory } from "../limits.js";
import { under } from "../places.js";
import type { Registry } from "../registry.js";
import { withCentre } from "../scene.js";
import { validate } from "../schema/values.js";
import { now, type CaseHost, type Frame } from "../simulation.js";
import { startOf } from "./bodies.js";
import { bodyForces } from "./forces.js";
import { RigidGeometry } from "./geometry.js";
import { rigidCase, type RigidCase } from "./schema.js";

// The resistance's error is the square of the solver's. The force of a driven flow has no such help.
const TOLERANCE = { still: 1e-5, driven: 1e-8 };

function freeVelocity(
  bodies: RigidBodies,
  force: Force,
  configuration: Configuration,
  time: number,
): Float64Array {
  const load = new Float64Array(bodies.size);
  force.add(configuration, time, load);
  return bodies.velocity(load, bodies.stokes.forcing(time));
}

function responseOf(
  bodies: RigidBodies,
  velocity: () => Float64Array,
  { noise, kT }: RigidCase,
): StartResponse {
  return {
    size: bodies.size,
    mobility: () => bodies.mobility,
    result: () => ({
      mobility: rowsOf(bodies.mobility),
      resistance: rowsOf(bodies.resistance),
      velocity: [...velocity()],
      flowForce: [...bodies.flowForce()],
    }),
    sample(random, out) {
      const force = new Float64Array(out.length);
      if (noise === "stress") bodies.sampleForces(kT / 2, random, force);
      else {
        random.fillNormal(out);
        denseOperator(choleskyDense(bodies.resistance)).apply(
          out.map((z) => z * Math.sqrt(kT)),
          force,
        );
      }
      denseOperator(bodies.mobility).apply(force, out);
    },
  };
}

/** The flow without its thermal part. If that is at rest, the flow of the first body's first motion goes with it. */
function frameOf(
  stokes: Stokes,
  time: number,
  bodies?: RigidBodies,
  velocity?: Float64Array,
): Pick<Frame, "nodes" | "fields"> {
  const nodes = shownNodes(stokes);
  const forcing = stokes.forcing(time);
  if (!bodies || !velocity) return { nodes, fields: flowFields(stokes, stokes.solve(forcing), nodes) };
  let fields: PointFields = flowFields(stokes, bodies.flow(velocity, forcing), nodes);
  if (!stokes.driven && velocity.every((value) => value === 0)) {
    const unit = flowFields(stokes, bodies.flow(velocity.with(0, 1), forcing), nodes);
    fields = { ...fields, unitVelocity: unit.velocity, unitPressure: unit.pressure };
  }
  return { nodes, fields };
}

export function rigidSetup(data: unknown, registry: Registry, host: CaseHost): ParticleSetup {
  const given = validate(rigidCase, data);
  const element = registry.find("pairs", given.element, "element");
  const domain = withCentre(
    given.domain,
    given.bodies.map(({ position }) => position),
  );
  let settings: RigidCase = { ...given, domain, element: element.name };
  if (given.output.every)
    throw new InputError("nothing moves without time", {
      place: "output.every",
      remedy: "Add time, or remove this key.",
    });

  const started = now();
  const geometry = new RigidGeometry(settings, host);
  const { dimension, names } = geometry;
  if (dimension !== 2 && dimension !== 3)
    throw new InputError(`a flow needs 2 or 3 dimensions, not ${dimension}`, {
      place: "domain",
      remedy: "Give that many coordinates.",
    });
  const fluid = fluidOf(
    settings,
    under("element", () => element.part(dimension)),
  );
  const start = startOf(settings.bodies, dimension);
  const mesh = geometry.firstMesh(start, sizingFor(fluid));
  const meshSeconds = now() - started;

  const tolerance = settings.solver.tolerance ?? TOLERANCE[fluid.driven ? "driven" : "still"];
  settings = { ...settings, solver: { ...settings.solver, tolerance } };
  const columns = Math.max(1, names.length * (dimension === 2 ? 3 : 6));
  const memory = expectMemory(flowMemory(mesh, fluid.options.pair, columns), host);
  const stokes = buildStokes(mesh, {
    ...fluid.options,
    solver: { ...settings.solver, solves: columns + +fluid.driven },
  });
  const warnings = [...geometry.notices, ...stokes.notices];
  if (settings.replicas > 1)
    warnings.push("Nothing moves without time, so only the first replica is measured.");
  const common = { settings, stokes, meshSeconds, memory, warnings };
  if (names.length === 0) {
    if (settings.potential !== undefined)
      throw new InputError("there is no body for it to act on", {
        place: "potential",
        remedy: "Add bodies, or remove this key.",
      });
    let frame: ReturnType<typeof frameOf> | undefined;
    const solved = (): ReturnType<typeof frameOf> => (frame ??= frameOf(stokes, 0));
    return { ...common, response: undefined, description: [], warmUp: solved, frame: solved };
  }

  const bodies = new RigidBodies(
    stokes,
    names.map((boundary, b) => ({ boundary, position: settings.bodies[b].position })),
  );
  const radius = Math.min(
    ...names.map(
      (name) => (boundarySize(mesh, name) / (2 * (dimension - 1) * Math.PI)) ** (1 / (dimension - 1)),
    ),
  );
  const force = bodyForces(settings, start, radius);
  const velocity = (): Float64Array => freeVelocity(bodies, force, start, 0);
  return {
    ...common,
    response: responseOf(bodies, velocity, settings),
    description: [["bodies", names.join(", ")]],
    warmUp: () => bodies.resistance,
    frame: () => frameOf(stokes, 0, bodies, velocity()),
  };
}
